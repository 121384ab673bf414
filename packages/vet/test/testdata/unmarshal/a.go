package unmarshal

import "encoding/json"

func _(decoder *json.Decoder, m map[string]int, anything any) {
	json.Unmarshal(nil, m) // want "passes non-pointer as second argument"
	decoder.Decode(m)      // want "call of Decode passes non-pointer"
	json.Unmarshal(nil, &m)
	json.Unmarshal(nil, anything)
}
