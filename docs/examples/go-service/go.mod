module example.com/service

go 1.22

require (
	example.com/colors v1.2.0
	example.com/router v0.4.0
	example.com/yaml v1.0.1
)
