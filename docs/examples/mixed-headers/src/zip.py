# Copyright 2020 Other Ltd
# SPDX-License-Identifier: MIT

import zlib
