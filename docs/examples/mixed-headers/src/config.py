# Copyright 2021 Acme
# SPDX-License-Identifier: MIT

DEBUG = False
