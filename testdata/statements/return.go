// A return gives a value for each result, or none if the results have names that are still in scope.
package p

func divide() (int, error) { return 0, nil }

func _() (int, error) { return divide() }
func _() (int, error) { return 0 /* ERROR "not enough return values" */ }
func _() int          { return divide /* ERROR "too many return values" */ () }
func _() int          { return /* ERROR "not enough return values" */ }
func _() int          { return "" /* ERROR "as int value in return statement" */ }
func _()              { return 0 /* ERROR "too many return values" */ }

func _() (failure error) {
	if _, failure := divide(); failure != nil {
		return // ERROR "result parameter failure not in scope at return"
	}
	return
}
