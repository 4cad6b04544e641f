name: Main

on:
  push:
    branches: [main]

permissions:
  contents: read

# Releases run one at a time, and a running one is never cancelled.
concurrency: production

jobs:
  check:
    uses: ./.github/workflows/check.yml
    secrets:
      ISO20022_TOKEN: ${{ secrets.ISO20022_TOKEN }}

  deploy:
    needs: check
    if: vars.PRODUCTION_URL != ''
    runs-on: ubuntu-latest
    timeout-minutes: 20
    environment:
      name: production
      url: ${{ vars.PRODUCTION_URL }}
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - run: npm ci
      - name: Migrate, then deploy
        run: npm run deploy
        env:
          DATABASE_URL: ${{ secrets.DATABASE_URL }}
          CLOUDFLARE_API_TOKEN: ${{ secrets.CLOUDFLARE_API_TOKEN }}
          CLOUDFLARE_ACCOUNT_ID: ${{ vars.CLOUDFLARE_ACCOUNT_ID }}
      - name: Check its health
        run: curl --silent --show-error --fail-with-body --retry 6 --retry-all-errors "$URL/health"
        env:
          URL: ${{ vars.PRODUCTION_URL }}
