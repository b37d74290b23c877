name: DIAL for GitHub
description: Pull request reviews that models decide only after they have earned it, by measured agreement with your maintainers.
branding:
  icon: sliders
  color: green
inputs:
  github-token:
    description: The token that reads pull requests and writes the gate, the comment and the state branch.
    default: ${{ github.token }}
  llm-api-key:
    description: The key for the model provider. Without one, only rules vote and a person decides.
  llm-base-url:
    description: The base URL of an OpenAI-compatible provider.
  model:
    description: The model for specialists whose modelId is "default".
  machines:
    description: A folder of machines, or one file, on the default branch. With none there, the built-in pr-review runs.
    default: .github/dial
  state-branch:
    description: The branch that holds the state. It is made on first use.
    default: dial-state
  command:
    description: What to do. auto follows the event, tick looks at every open pull request, propose gives a CI tool's vote, and backfill replays past pull requests.
    default: auto
  dry-run:
    description: Ask the specialists and show the result in the job summary, but write nothing. A backfill only estimates.
    default: "false"
  number:
    description: The pull request or issue to look at, in place of the event's.
  specialist:
    description: For propose, the id of the external specialist that votes.
  commit:
    description: For propose, the full id of the commit that was examined. By default, the head that the event names.
  machine-name:
    description: For propose, the machine that takes the vote. By default, every machine that has the specialist. For backfill, the one machine to replay.
  transition:
    description: For propose, the vote, as a transition or abstain.
  reasoning:
    description: For propose with transition, the reason that people are shown.
  confidence:
    description: For propose with transition, from 0 to 1.
  result-file:
    description: For propose, a JSON file with success, confidence, deliverables, metrics and errors that gives the vote.
  mutation-report:
    description: For propose, a mutation report in Stryker's JSON format that gives the vote.
  min-score:
    description: For mutation-report, the percentage of the changed lines' mutants that the tests must detect.
  mutation-root:
    description: For mutation-report, the folder that the report's paths start in. By default, the top of the repository.
  limit:
    description: For backfill, how many of the newest pull requests to look at.
    default: "200"
  max-calls:
    description: For backfill, the most model calls of one run.
    default: "1000"
  max-usd:
    description: For backfill, the most US dollars of one run. It needs a provider that names costs, or prices in the machine.
outputs:
  state:
    description: The machine's state.
  status:
    description: The gate (success, failure or pending), skipped if nothing was reviewed, or error.
  transition:
    description: The transition that led to the state, if any.
  result:
    description: JSON with success, confidence, deliverables, metrics and errors.
runs:
  using: node24
  main: dist/action.js
