// Copyright 2015 Acme
// SPDX-License-Identifier: MIT

int main(void) { return 0; }
