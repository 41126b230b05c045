// Copyright 2022 Acme
// SPDX-License-Identifier: MIT

console.log("Hello");
