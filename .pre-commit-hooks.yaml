- id: boilersuite
  name: boilersuite
  description: Check licence headers.
  entry: boilersuite --force-skip --dash-paths --quiet
  language: node
  types: [text]
  require_serial: true
- id: boilersuite-fix
  name: boilersuite --fix
  description: Add and repair licence headers.
  entry: boilersuite --force-skip --dash-paths --quiet --fix
  language: node
  types: [text]
  require_serial: true
- id: boilersuite-prebuilt
  name: boilersuite
  description: Check licence headers.
  entry: boilersuite --force-skip --dash-paths --quiet
  language: python
  types: [text]
  require_serial: true
- id: boilersuite-fix-prebuilt
  name: boilersuite --fix
  description: Add and repair licence headers.
  entry: boilersuite --force-skip --dash-paths --quiet --fix
  language: python
  types: [text]
  require_serial: true
