package shop

import "time"

// Status says how far an order has come.
type Status string

const Open, Paid Status = "open", "paid"

type Entity struct {
	ID int64 `json:"id,string"`
}

// Order is what a customer has asked for.
type Order struct {
	Entity
	// Placed is when the customer confirmed it.
	Placed time.Time      `json:"placed-at"`
	Status Status         `json:"status"`
	Items  map[string]int `json:"items"` // Quantities by product.
	Note   *string        `json:"note,omitempty"`
	Token  string         `json:"-"`
	cached bool
}

type Page[T any] struct{ Items []T }

func (o *Order) Pay() { o.Status = Paid }
