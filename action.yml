name: boilersuite
description: Check that every file carries exactly your licence header, and annotate the lines that do not.
branding:
  icon: check-square
  color: green
inputs:
  paths:
    description: Files, folders or globs to check, one a line.
    default: "."
  author:
    description: The copyright holder, unless boilersuite.toml names one.
    default: ""
  license:
    description: An SPDX expression, unless boilersuite.toml names one.
    default: ""
  args:
    description: More arguments, one a line, such as --years=git.
    default: ""
runs:
  using: composite
  steps:
    - shell: bash
      run: bash "$GITHUB_ACTION_PATH/scripts/action.sh"
      env:
        ACTION_REF: ${{ github.action_ref }}
        ACTION_REPOSITORY: ${{ github.action_repository }}
        INPUT_PATHS: ${{ inputs.paths }}
        INPUT_AUTHOR: ${{ inputs.author }}
        INPUT_LICENSE: ${{ inputs.license }}
        INPUT_ARGS: ${{ inputs.args }}
