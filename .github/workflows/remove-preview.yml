name: Remove preview

# Unlike pull_request, this also fires for a request with a merge conflict. It runs none of the request's code.
on:
  pull_request_target:
    types: [closed]

permissions:
  contents: read

concurrency: preview-${{ github.event.number }}

jobs:
  remove:
    if: vars.NEON_PREVIEW_PROJECT_ID != '' && github.event.pull_request.head.repo.full_name == github.repository
    runs-on: ubuntu-latest
    timeout-minutes: 20
    environment: preview
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - run: npm ci
      - run: npm run preview -- delete "$PULL_REQUEST"
        env:
          PULL_REQUEST: ${{ github.event.number }}
          NEON_API_KEY: ${{ secrets.NEON_API_KEY }}
          NEON_PREVIEW_PROJECT_ID: ${{ vars.NEON_PREVIEW_PROJECT_ID }}
          CLOUDFLARE_API_TOKEN: ${{ secrets.CLOUDFLARE_API_TOKEN }}
          CLOUDFLARE_ACCOUNT_ID: ${{ vars.CLOUDFLARE_ACCOUNT_ID }}
