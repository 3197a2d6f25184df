# A made-up case for `./solvency value docs/example-case.yaml`. valuation.md explains every key.
# Amounts are thousands of hryvnias. Any section can be left out.
name: A bakery in difficulty

# For every section that has no rate of its own.
rate:
  wacc:
    debt_share: 40%
    cost_of_debt: 20%
    tax: 18%
    cost_of_equity:
      capm: {risk_free: 14%, beta: 1.2, market: 21%}

assets:
  fixed_assets: {book: 12500, change: +20%}
  stock: {book: 1400, share: 80%, fetches: 45%}
  receivables: {book: 1600, change: -60%}
  cash: 800
liabilities: 5500

capitalisation:
  income: [480, 560, 580]

dcf:
  flows: [300, 450, 600, 700]
  growth: 4%
  surplus_assets: 400

multiples:
  sales:
    figure: 9000
    peers: [{price: 6000, figure: 12000}, {price: 2800, figure: 7000}]
    weight: 40%
  net_result: {figure: 540, multiple: 7, weight: 60%}

liquidation:
  rate: 20%
  sales:
    fixed_assets: {proceeds: 2000, months: 12, costs: 25%}
    # With no proceeds stated, an asset fetches its adjusted value from above.
    stock: {months: 2, costs: 10%}
    receivables: {months: 6}
    cash: {months: 0}
  running_costs:
    guarding: {monthly: 12, months: 12}
  other_costs:
    severance: 90

bankruptcy:
  court_costs: 150
  minimum_capital: 100
  claims:
    wages: {amount: 400, rank: 1}
    taxes: {amount: 600, rank: 3}
    bank: {amount: 3600, rank: 4}
    suppliers: {amount: 900, rank: 4}

sell_or_restructure:
  sale_price: 4300
  yearly_flow: 540
  rate: 12%

plan:
  flows: [-250, 0, 0, 50, 310, 310]
  rate: 10%
