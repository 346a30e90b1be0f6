module github.com/anoa-parser/anoa

go 1.26.8

tool golang.org/x/tools/cmd/goyacc

require (
	github.com/alecthomas/participle/v2 v2.1.4
	golang.org/x/text v0.45.0
)

require golang.org/x/tools v0.53.0 // indirect
