package port

import (
	"go/constant"
	"go/token"
	"math"
	"slices"
	"strings"
)

// An operand is an expression that has been translated.
type operand struct {
	cType
	start, end int
	// number is set for a numeric constant, which has no type.
	number     constant.Value
	assignable bool
	operator   string // the outermost, if it is binary and not in parentheses
}

// precedences returns how tightly a binary operator binds in C and in Go, or zeros.
func precedences(operator string) (inC, inGo int) {
	levels := []struct {
		operators string
		inGo      int
	}{{"||", 1}, {"&&", 2}, {"|", 4}, {"^", 4}, {"&", 5}, {"== !=", 3}, {"< <= > >=", 3}, {"<< >>", 5}, {"+ -", 4}, {"* / %", 5}}
	for i, level := range levels {
		if slices.Contains(strings.Fields(level.operators), operator) {
			return i + 1, level.inGo
		}
	}
	return 0, 0
}

// isArithmetic reports whether C computes in a type as it is. It widens the
// others to int first, and Go does not.
func isArithmetic(goType string) bool { return isWholeArithmetic(goType) || isFloat(goType) }

func isWholeArithmetic(goType string) bool {
	return slices.Contains([]string{"int", "int32", "int64", "uint", "uint32", "uint64"}, goType)
}

func isFloat(goType string) bool { return goType == "float32" || goType == "float64" }

// fits reports whether a constant has the same value in a Go type as in its C type.
func fits(number constant.Value, goType string) bool {
	if isFloat(goType) {
		value, _ := constant.Float64Val(number)
		return math.Abs(value) <= math.MaxFloat32 || goType == "float64" && !math.IsInf(value, 0)
	}
	value, exact := constant.Int64Val(constant.ToInt(number))
	if number.Kind() != constant.Int || !exact {
		return false
	}
	switch goType {
	case "int8":
		return value == int64(int8(value))
	case "byte", "uint8":
		return value == int64(uint8(value))
	case "int16":
		return value == int64(int16(value))
	case "uint16":
		return value == int64(uint16(value))
	case "int", "int32", "rune":
		return value == int64(int32(value))
	case "uint", "uint32":
		return value == int64(uint32(value))
	}
	return goType == "int64" || goType == "uint64" && value >= 0
}

func (t *translator) expression() operand { return t.binary(1) }

// binary parses operators that bind at least as tightly as level does in C,
// and adds the parentheses that make Go group them so too.
func (t *translator) binary(level int) operand {
	left := t.unary()
	for {
		inC, inGo := precedences(t.peek().text)
		if inC < level {
			return left
		}
		operator := t.next().text
		right := t.binary(inC + 1)
		t.protect(left, inGo)
		t.protect(right, inGo+1)
		left = operand{cType: t.combine(left, operator, right), start: left.start, end: right.end, operator: operator}
	}
}

func (t *translator) protect(o operand, level int) {
	if _, inGo := precedences(o.operator); inGo > 0 && inGo < level {
		t.insert(o.start, "(")
		t.insert(o.end, ")")
	}
}

// combine checks a binary operation, and returns its type.
func (t *translator) combine(left operand, operator string, right operand) cType {
	typed, other := left, right
	if left.number != nil {
		typed, other = right, left
	}
	goType := typed.inGo
	if other.number == nil {
		t.require(other.same(typed.cType))
	} else {
		// C computes in double once a constant has a point.
		t.require(fits(other.number, goType) && (other.number.Kind() == constant.Int || goType == "float64"))
	}
	switch operator {
	case "&&", "||":
		t.require(goType == "bool")
	case "==", "!=", "<", "<=", ">", ">=":
		t.require(isArithmetic(goType))
		return cType{inGo: "bool"}
	case "+", "-", "*", "/":
		t.require(isArithmetic(goType))
	case "<<", ">>":
		t.require(left.number == nil && (right.number == nil || isShiftCount(right.number)))
		fallthrough
	default:
		t.require(isWholeArithmetic(goType))
	}
	if operator == "/" || operator == "%" {
		t.require(right.number == nil || constant.Sign(right.number) != 0)
	}
	return typed.cType
}

func isShiftCount(number constant.Value) bool {
	return constant.Sign(number) >= 0 && constant.Compare(number, token.LSS, constant.MakeInt64(32))
}

func (t *translator) unary() operand {
	operator := t.peek()
	if !slices.Contains([]string{"-", "+", "~", "!", "*"}, operator.text) {
		return t.primary()
	}
	t.next()
	o := t.unary()
	o.start, o.assignable = operator.start, false
	switch operator.text {
	case "-", "+":
		t.require(isArithmetic(o.inGo) || o.number != nil && constant.Sign(o.number) != 0) // Go has no -0.0
		if o.number != nil && operator.text == "-" {
			o.number = constant.UnaryOp(token.SUB, o.number, 0)
		}
	case "~":
		t.require(isWholeArithmetic(o.inGo))
		t.replace(operator.start, operator.end(), "^")
	case "!":
		t.require(o.inGo == "bool")
	case "*":
		t.require(strings.HasPrefix(o.inGo, "*") && strings.HasSuffix(o.spelling, "*"))
		o.cType, o.assignable = cType{strings.TrimSuffix(o.spelling, "*"), strings.TrimPrefix(o.inGo, "*")}, true
	}
	return o
}

// condition parses the test of an if, where C lets a number stand.
func (t *translator) condition() {
	if test := t.expression(); isArithmetic(test.inGo) {
		t.insert(test.end, " != 0")
	} else {
		t.require(test.inGo == "bool")
	}
}

// convert checks that a value can be assigned to a type.
func (t *translator) convert(value operand, to cType) {
	switch text := t.code[value.start:value.end]; {
	case to.inGo == "bool" && (text == "0" || text == "1"):
		t.replace(value.start, value.end, map[string]string{"0": "false", "1": "true"}[text])
	case to.hasNil() && (text == "0" || text == "NULL" || text == "nullptr"):
		t.replace(value.start, value.end, "nil")
	case value.number != nil:
		t.require(fits(value.number, to.inGo))
	default:
		t.require(value.same(to))
	}
}
