# Copyright 2021 Acme
# SPDX-License-Identifer: MIT

import socket
