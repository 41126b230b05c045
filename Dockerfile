# Copyright 2026 The boilersuite Authors.
# SPDX-License-Identifier: Apache-2.0

FROM node:24-bookworm AS build
WORKDIR /build
COPY . .
RUN make build

FROM debian:bookworm-slim
# A mounted tree belongs to another user, and git opens such a repository only when told that it is safe.
RUN apt-get update \
 && apt-get install --yes --no-install-recommends git \
 && rm -rf /var/lib/apt/lists/* \
 && git config --system --add safe.directory '*'
COPY --from=build /build/_bin/boilersuite /usr/local/bin/boilersuite
USER 65532:65532
WORKDIR /src
ENTRYPOINT ["boilersuite"]
CMD ["."]
