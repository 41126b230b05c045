# Copyright 2026 The boilersuite Authors.
# SPDX-License-Identifier: Apache-2.0

FROM node:24-bookworm AS build
WORKDIR /build
COPY . .
RUN make build

FROM debian:bookworm-slim
COPY --from=build /build/_bin/boilersuite /usr/local/bin/boilersuite
USER 65532:65532
WORKDIR /src
ENTRYPOINT ["boilersuite"]
CMD ["."]
