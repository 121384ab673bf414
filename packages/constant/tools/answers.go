//go:build ignore

// Prints random constant expressions with what go/constant makes of them, one JSON record a line:
//
//	go run tools/answers.go -n 300 -seed 1 > test/fixtures/go-answers.jsonl
package main

import (
	"encoding/json"
	"flag"
	"fmt"
	"go/constant"
	"go/token"
	"math"
	"math/rand"
	"os"
	"strings"
)

// An expression is [kind, literal], [operator, operand] or [operator, left, right].
type expression []any

var random *rand.Rand

func pick[T any](choices ...T) T { return choices[random.Intn(len(choices))] }

func digits(alphabet string, most int) string {
	text := make([]byte, 1+random.Intn(most))
	for i := range text {
		text[i] = alphabet[random.Intn(len(alphabet))]
	}
	return string(text)
}

func decimal() string { return digits("0123456789", pick(1, 2, 3, 7, 18, 60)) }
func hex() string     { return digits("0123456789abcdefF", pick(2, 8, 15, 20)) }

func exponent() string {
	return pick("", "-", "+") + fmt.Sprint(pick(0, 0, 0, 0, 36, 305, 320, 1070, 1225, 4090, 20000, 646456980)+random.Intn(12))
}

func integerLiteral() string {
	return pick("1"+decimal(), "0x"+hex(), "0"+digits("01234567", 20), "0b_"+digits("01", 60), "0O17", "1_000",
		"0", "1", "2", "9007199254740991", "9007199254740993", "2147483648", "16777217")
}

func floatLiteral() string {
	return pick(decimal()+"."+decimal(), "."+decimal(), decimal()+"."+decimal()+"e"+exponent(), "1E"+exponent(),
		"0x"+hex()+"."+hex()+"p"+exponent(), "0x1p-"+pick("149", "150", "1074", "1075"), "0x3p-"+pick("150", "151", "1075"),
		"0x1.ffffffp127", "1_0.2_5", "0.0", "999999.5", digits("123456789", 6)+".5", digits("123456789", 6)+"5.")
}

func stringLiteral() string {
	var text strings.Builder
	for range random.Intn(pick(4, 40, 90)) {
		character := string(rune(0xa0 + random.Intn(pick(0x3000, 0x20000))))
		text.WriteString(pick("a", "a", " ", "'", character, `\n`, `\a`, `\\`, `\"`, `\177`, `\xc3`, `\xa9`, `\ufffd`,
			fmt.Sprintf(`\x%02x`, random.Intn(256)), fmt.Sprintf(`\U%08x`, 0xe000+random.Intn(0x100000))))
	}
	quote := pick(`"`, `"`, "`")
	return quote + text.String() + quote
}

func literal(kind token.Token, text string) (expression, constant.Value) {
	return expression{kind.String(), text}, constant.MakeFromLiteral(text, kind, 0)
}

func number(depth int) (expression, constant.Value) {
	if depth == 0 {
		switch random.Intn(12) {
		case 0:
			return literal(token.IMAG, pick(floatLiteral(), decimal(), "0b101", "0o17", "0x1f")+"i")
		case 1:
			return literal(token.CHAR, "'"+pick("a", "世", "😀", `\377`, `\'`, `\u12e4`, `\v`, `"`)+"'")
		case 2, 3, 4, 5, 6:
			return literal(token.FLOAT, floatLiteral())
		}
		return literal(token.INT, integerLiteral())
	}
	left, x := number(depth - 1)
	right, y := number(random.Intn(depth))
	integers := x.Kind() == constant.Int && y.Kind() == constant.Int
	switch choice := random.Intn(12); {
	case choice == 0:
		return expression{"-", left}, constant.UnaryOp(token.SUB, x, 0)
	case choice == 1:
		return expression{"toFloat", left}, constant.ToFloat(x)
	case choice == 2 && integers:
		return expression{"^", left}, constant.UnaryOp(token.XOR, x, 0)
	case choice <= 4 && integers:
		count, n := literal(token.INT, fmt.Sprint(random.Intn(pick(8, 70, 600, 5000))))
		bits, _ := constant.Uint64Val(n)
		operator := pick(token.SHL, token.SHR)
		return expression{operator.String(), left, count}, constant.Shift(x, operator, uint(bits))
	}
	operator := pick(token.ADD, token.SUB, token.MUL, token.QUO)
	if integers && random.Intn(2) == 0 {
		operator = pick(token.QUO_ASSIGN, token.REM, token.AND, token.OR, token.XOR, token.AND_NOT)
	}
	if constant.Sign(y) == 0 && (operator == token.QUO || operator == token.QUO_ASSIGN || operator == token.REM) {
		operator = token.MUL
	}
	return expression{strings.Replace(operator.String(), "/=", "div", 1), left, right}, constant.BinaryOp(x, operator, y)
}

func text(depth int) (expression, constant.Value) {
	if depth == 0 {
		return literal(token.STRING, stringLiteral())
	}
	left, x := text(depth - 1)
	right, y := text(0)
	return expression{"+", left, right}, constant.BinaryOp(x, token.ADD, y)
}

func rounded(value float64) string {
	if math.IsInf(value, 0) {
		return "null"
	}
	return constant.MakeFloat64(value).ExactString()
}

// record gives nil where Go panics, as it does when the norm of a complex divisor underflows.
func record() (result []any) {
	defer func() { _ = recover() }()
	generate := pick(number, number, number, number, text)
	tree, x := generate(random.Intn(4))
	other, y := generate(0)
	answers := []any{strings.ToLower(x.Kind().String()), x.String(), x.ExactString(), constant.Compare(x, token.EQL, y)}
	if x.Kind() != constant.Complex && y.Kind() != constant.Complex {
		answers = append(answers, constant.Compare(x, token.LSS, y))
	}
	if x.Kind() == constant.Int || x.Kind() == constant.Float {
		single, _ := constant.Float32Val(x)
		double, _ := constant.Float64Val(x)
		answers = append(answers, constant.ToInt(x).ExactString(), rounded(float64(single)), rounded(double))
	}
	return []any{tree, other, answers}
}

func main() {
	count := flag.Int("n", 300, "number of expressions")
	seed := flag.Int64("seed", 1, "random seed")
	longest := flag.Int("longest", 600, "skip records of more bytes than this")
	flag.Parse()
	random = rand.New(rand.NewSource(*seed))
	for printed := 0; printed < *count; {
		result := record()
		if line, _ := json.Marshal(result); result != nil && len(line) <= *longest {
			fmt.Fprintf(os.Stdout, "%s\n", line)
			printed++
		}
	}
}
