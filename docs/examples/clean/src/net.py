# Copyright 2021 Acme
# SPDX-License-Identifier: MIT

import socket
