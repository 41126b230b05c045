# Copyright 2021-2023 Acme
# SPDX-License-Identifier: MIT

items = {}
