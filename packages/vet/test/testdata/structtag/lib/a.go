package lib

type Record struct {
	ID int `json:"id"`
}
