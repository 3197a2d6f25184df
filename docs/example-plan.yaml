# A made-up plan for `./solvency what-if docs/example-plan.yaml`. what-if.md explains every key.
# Amounts are thousands of hryvnias. To use filings instead, leave out everything from period to income.
name: A bakery settles with its creditors

period: 2025Q4
kved: "10.71"
balance: {1010: 12500, 1100: 1400, 1125: 1600, 1165: 300, 1400: 9000, 1420: -2700, 1510: 1000, 1600: 3600, 1615: 4900}
opening: {1010: 13000, 1100: 1500, 1125: 1500, 1165: 500, 1400: 9000, 1420: -1500, 1510: 1500, 1600: 3500, 1615: 4000}
income: {2000: 18000, 2050: 15500, 2090: 2500, 2130: 3000, 2195: 500, 2250: 700, 2295: 1200, 2355: 1200}

steps:
  - reduce_capital: {amount: 2000}
  - write_off: {amount: 900, line: 1615}
  - swap: {amount: 1200, line: 1615, price: 120%}
  - refinance: {amount: 3000, line: 1600}
  - sell_asset: {line: 1010, book: 2500, price: 2100}
