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

# Calculators. Each stands alone.
working_capital:
  period_days: 90
  costs: {materials: 2160, labour: 2520, overheads: 1440, administration: 1080}
  days: {store: 5, supplier_credit: 3, production: 10, finished_goods: 2, receivables: 15}

bond: {coupon: 15%, issue_price: 90%, redemption_price: 110%, years: 10, costs: 5%}

# Prices are hryvnias a share.
share_price: {shares: 90000, market_price: 120, new_shares: 30000, issue_price: 104, nominal: 100}
share_rate: {capital: 9000, equity: 10800, net_result: 540}

replacement_cost: {cost_new: 16000, lacking: 1000, age: 12, life: 60}
wear_by_age:
  parts:
    ovens: {cost: 4000, age: 6, life: 15}
    mixers: {cost: 900, age: 4, life: 10}
wear_by_weight:
  cost_new: 12000
  land: 1500
  parts:
    walls: {weight: 60%, wear: 20%}
    roof: {weight: 40%, wear: 35%}
land_residual: {building: 9000, income: 1500, rate: 12%, life: 50}
goodwill: {profit: 540, net_assets: 10800, industry_return: 4%, rate: 30%}
