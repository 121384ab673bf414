package httpresponse

import "net/http"

func must(r *http.Response, err error) (*http.Response, error)

func _(client http.Client) {
	a, err := http.Get("")
	defer a.Body.Close() // want "using a before checking"
	b, err := client.Head("")
	defer b.Body.Close() // want "using b before checking"
	c, err := must(http.Get(""))
	defer c.Body.Close()
	d, err := http.Get("")
	if err != nil {
		return
	}
	defer d.Body.Close()
}
