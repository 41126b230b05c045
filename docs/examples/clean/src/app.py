# Copyright 2019 Acme
# SPDX-License-Identifier: MIT

print("Hello")
