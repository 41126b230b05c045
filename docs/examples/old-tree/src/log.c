// Copyright 2016 Acme
// SPDX-License-Identifier: MIT

int log_level;
