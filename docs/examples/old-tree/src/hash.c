// Copyright 2012 Other Ltd. All rights reserved.

int hash_seed;
