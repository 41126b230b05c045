#!/bin/sh
echo "Releasing"
