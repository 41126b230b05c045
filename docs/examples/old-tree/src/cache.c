int cache_size;
