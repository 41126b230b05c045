// Copyright 2018 Acme
// SPDX-License-Identifier: MIT

int net_port;
