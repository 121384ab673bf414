import {
  LogMessageNotification,
  type MessageConnection,
  MessageType,
  ShowMessageNotification,
} from 'vscode-languageserver'

export function showMessage(connection: MessageConnection, type: MessageType, message: string): void {
  connection.sendNotification(ShowMessageNotification.type, { type, message })
}

export function logError(connection: MessageConnection, message: string): void {
  connection.sendNotification(LogMessageNotification.type, { type: MessageType.Error, message })
}

export function logBug(connection: MessageConnection, error: unknown): void {
  logError(connection, `This is a bug in gotc, please report it: ${(error instanceof Error && error.stack) || error}`)
}
