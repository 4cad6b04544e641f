name: Pull request

on: pull_request

permissions:
  contents: read

# remove-preview.yml shares this group, so a removal waits for a running deploy.
concurrency: preview-${{ github.event.number }}

jobs:
  check:
    uses: ./.github/workflows/check.yml
    secrets:
      ISO20022_TOKEN: ${{ secrets.ISO20022_TOKEN }}

  preview:
    needs: check
    # GitHub gives no secrets to a fork or to Dependabot.
    if: >-
      vars.NEON_PREVIEW_PROJECT_ID != '' &&
      github.event.pull_request.head.repo.full_name == github.repository &&
      github.actor != 'dependabot[bot]'
    runs-on: ubuntu-latest
    timeout-minutes: 20
    environment:
      name: preview
      url: ${{ steps.deploy.outputs.url }}
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - run: npm ci
      - id: deploy
        run: npm run preview -- deploy "$PULL_REQUEST"
        env:
          PULL_REQUEST: ${{ github.event.number }}
          PREVIEW_SECRET: ${{ secrets.PREVIEW_SECRET }}
          NEON_API_KEY: ${{ secrets.NEON_API_KEY }}
          NEON_PREVIEW_PROJECT_ID: ${{ vars.NEON_PREVIEW_PROJECT_ID }}
          CLOUDFLARE_API_TOKEN: ${{ secrets.CLOUDFLARE_API_TOKEN }}
          CLOUDFLARE_ACCOUNT_ID: ${{ vars.CLOUDFLARE_ACCOUNT_ID }}
