// Copyright 2021 Acme
// SPDX-License-Identifier: MIT

package main

import (
	_ "example.com/router"
	_ "example.com/yaml"
)

func main() {}
