# The schemas of events, and the lists of codes, are added to this at start-up.
openapi: 3.1.0
info:
  title: Solvency Watch
  version: "1"
  description: >-
    Committed results, portfolios and cases, and a way to send filings. Amounts are in thousands of hryvnias. Later releases can add fields
    and codes. An unknown parameter is an error. A filter with several values lets through any one of them.
servers:
  - url: /api/v1
security:
  - {}
  - token: []
paths:
  /companies:
    get:
      operationId: listCompanies
      summary: The watchlist, the highest priority first
      parameters:
        - &q {name: q, in: query, description: "Words that the code or the name must all hold, in any letter case", schema: {type: string, maxLength: 200}}
        - &standing {name: standing, in: query, schema: {type: array, items: {$ref: "#/components/schemas/Standing"}}}
        - &level {name: level, in: query, schema: {type: array, items: {$ref: "#/components/schemas/Level"}}}
        - &sector {name: sector, in: query, schema: {type: array, items: {$ref: "#/components/schemas/Section"}}}
        - &size {name: size, in: query, schema: {type: array, items: {$ref: "#/components/schemas/Size"}}}
        - &period {name: period, in: query, description: "The companies that reported for this period, as they stood then", schema: {$ref: "#/components/schemas/Period"}}
        - &signal {name: signal, in: query, schema: {type: array, items: {$ref: "#/components/schemas/SignalCode"}}}
        - &codes {name: codes, in: query, description: Only these companies. A URL holds about 5000, explode: false, schema: {type: array, items: {type: string}}}
        - &verdict {name: verdict, in: query, schema: {type: array, items: {$ref: "#/components/schemas/Verdict"}}}
        - &freshness {name: freshness, in: query, schema: {type: array, items: {$ref: "#/components/schemas/Freshness"}}}
        - &lastFiled {name: last_filed, in: query, description: "The companies with no report after this period, or this year", schema: {type: string, pattern: "^[0-9]{4}(Q[1-4])?$"}}
        - &portfolio {name: portfolio, in: query, description: "Only this portfolio's companies, with their exposures. A 404 where there is none of that name", schema: {type: string}}
        - &status {name: status, in: query, description: "Of the company's case, which is NEW until someone changes it", schema: {type: array, items: {$ref: "#/components/schemas/CaseStatus"}}}
        - &assigned {name: assigned, in: query, schema: {type: string, enum: [me, nobody, somebody]}}
        - &assignee {name: assignee, in: query, description: "In any letter case", schema: {type: string}}
        - {name: sort, in: query, schema: {type: string, default: priority, enum: [priority, liabilities, exposure, weighted_exposure, assets, pp, kp, kz, signals, verdict, standing, period, last_filed, name, code, sector]}}
        - &order {name: order, in: query, description: "By default words ascend, and all else descends. A row with no value is last", schema: {type: string, enum: [asc, desc]}}
        - &page {$ref: "#/components/parameters/page"}
        - &pageSize {$ref: "#/components/parameters/page_size"}
      responses:
        "200":
          description: A page of companies
          content:
            application/json:
              schema:
                allOf: [&paging {$ref: "#/components/schemas/Paging"}]
                required: [items, missing_codes]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Listing"}}
                  missing_codes: {type: array, items: {type: string}, description: "Those of the codes asked for that have no report, or none for the period"}
        default: &problem {$ref: "#/components/responses/Problem"}
  /companies/{id}:
    get:
      operationId: getCompany
      summary: One company, with every assessment and its place among its peers
      description: While the read model is catching up, a company that it lacks is a 503 and not a 404.
      parameters:
        - {name: id, in: path, required: true, description: Leading zeros can be left out, schema: {type: string}}
        - {name: period, in: query, description: The period of peers; by default the latest with a level, schema: {$ref: "#/components/schemas/Period"}}
        - {name: portfolio, in: query, description: The portfolio that gives the exposure, schema: {type: string}}
      responses:
        "200":
          description: The company
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ListingFields"}]
                required: [assessments, alerts, warnings, peers, caught_up]
                properties:
                  assessments: {type: array, items: {$ref: "#/components/schemas/Assessment"}, description: The oldest first}
                  alerts: {type: array, items: {$ref: "#/components/schemas/Alert"}, description: "The latest 100, the newest first"}
                  warnings: {type: array, items: {$ref: "#/components/schemas/Warning"}, description: "The latest 100, the newest first"}
                  peers: {anyOf: [{type: "null"}, {$ref: "#/components/schemas/Peers"}]}
                  caught_up: &caughtUp {$ref: "#/components/schemas/CaughtUp"}
        default: *problem
  /inbox:
    get:
      operationId: listInbox
      summary: One row for each company that has news, with its net change over a span of time
      description: With no sort, the worsened come first, and each group is by priority. Filters are held against the company as it is now.
      parameters:
        - &since {name: since, in: query, description: "Events sent at or after this: a date, taken in UTC, or a timestamp", schema: {type: string}}
        - &until {name: until, in: query, description: "Events sent before this timestamp, or up to the end of this date", schema: {type: string}}
        - {name: direction, in: query, schema: {type: array, items: {type: string, enum: [WORSENED, IMPROVED]}}}
        - {name: include, in: query, description: "Also changes of unsupported signals, or of signals that only old reports brought", schema: {type: array, items: {type: string, enum: [unsupported, history]}}}
        - {name: period, in: query, description: The period of the company's present verdict, schema: {$ref: "#/components/schemas/Period"}}
        - {name: sort, in: query, schema: {type: string, enum: [priority, liabilities, exposure, weighted_exposure, assets, pp, kp, kz, signals, verdict, standing, period, last_filed, name, code, sector, time]}}
        - *order
        - *q
        - *standing
        - *level
        - *sector
        - *size
        - *signal
        - *codes
        - *verdict
        - *freshness
        - *lastFiled
        - *portfolio
        - *status
        - *assigned
        - *assignee
        - *page
        - *pageSize
      responses:
        "200":
          description: A page of companies
          content:
            application/json:
              schema:
                allOf: [*paging]
                required: [items]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/News"}}
        default: *problem
  /alerts:
    get:
      operationId: listAlerts
      summary: Alerts, the newest first
      description: >-
        New ones shift the pages. To get each alert exactly once, read the topic. The period, standing, sector and size
        are the alert's own; the other filters are held against its company as it is now.
      parameters:
        - &company {name: company, in: query, description: A company's code, schema: {type: string}}
        - {name: kind, in: query, schema: {type: array, items: {type: string, enum: [RAISED, ESCALATED, EASED, RESOLVED, RETRACTED]}}}
        - {name: level, in: query, description: The new standing, schema: {type: array, items: {$ref: "#/components/schemas/Standing"}}}
        - &eventPeriod {name: period, in: query, schema: {$ref: "#/components/schemas/Period"}}
        - {name: sort, in: query, schema: {type: string, default: time, enum: [time, priority, liabilities, standing, kind, period, name, code, sector]}}
        - *order
        - *since
        - *until
        - *q
        - *standing
        - *sector
        - *size
        - *signal
        - *codes
        - *verdict
        - *freshness
        - *lastFiled
        - *portfolio
        - *page
        - *pageSize
      responses:
        "200":
          description: A page of alerts
          content:
            application/json:
              schema:
                allOf: [*paging]
                required: [items]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Alert"}}
        default: *problem
  /warnings:
    get:
      operationId: listWarnings
      summary: Warnings, the newest first
      description: >-
        The period, standing and sector are the warning's own, and a signal is one that it raised or cleared; the other
        filters are held against its company as it is now.
      parameters:
        - {name: sort, in: query, schema: {type: string, default: time, enum: [time, priority, signals, standing, period, name, code, sector]}}
        - *order
        - *company
        - *since
        - *until
        - *eventPeriod
        - *q
        - *standing
        - *level
        - *sector
        - *size
        - *signal
        - *codes
        - *verdict
        - *freshness
        - *lastFiled
        - *portfolio
        - *page
        - *pageSize
      responses:
        "200":
          description: A page of warnings
          content:
            application/json:
              schema:
                allOf: [*paging]
                required: [items]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Warning"}}
        default: *problem
  /rejections:
    get:
      operationId: listRejections
      summary: The records rejected in the last 90 days, the newest first
      parameters:
        - {name: reason, in: query, schema: {type: array, items: {$ref: "#/components/schemas/Reason"}}}
        - {name: sort, in: query, schema: {type: string, default: time, enum: [time, reason, offset]}}
        - {name: portfolio, in: query, description: Only the records whose key is a code of this portfolio, schema: {type: string}}
        - *order
        - *page
        - *pageSize
      responses:
        "200":
          description: A page of rejections
          content:
            application/json:
              schema:
                allOf: [*paging]
                required: [items]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Rejection"}}
        default: *problem
  /sectors:
    get:
      operationId: listSectors
      summary: Companies and liabilities of each KVED section, by level and by standing
      parameters: [*portfolio, *page, *pageSize]
      responses:
        "200":
          description: The sections, which fit one page of the default size
          content:
            application/json:
              schema:
                allOf: [*paging]
                required: [items]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Sector"}}
        default: *problem
  /trend:
    get:
      operationId: getTrend
      summary: The totals by standing as of each period, the oldest first
      parameters:
        - {name: sector, in: query, schema: {$ref: "#/components/schemas/Section"}}
        - *portfolio
      responses:
        "200":
          description: Each period that any company reported for
          content:
            application/json:
              schema:
                type: object
                required: [items, caught_up]
                properties:
                  caught_up: *caughtUp
                  items:
                    type: array
                    items:
                      type: object
                      required: [period, reports, without_report, by_standing, reported_by_verdict]
                      properties:
                        period: {$ref: "#/components/schemas/Period"}
                        reports: {type: integer, description: The companies that reported for this very period}
                        without_report: {type: integer, description: Those that have only earlier reports}
                        by_standing: {type: object, description: "Each company by its latest report up to the period, however old", additionalProperties: {$ref: "#/components/schemas/Count"}}
                        reported_by_verdict: {type: object, description: Only those that reported for this period, additionalProperties: {$ref: "#/components/schemas/Count"}}
        default: *problem
  /status:
    get:
      operationId: getStatus
      summary: How much waits to be assessed, and to be read into the console
      responses:
        "200":
          description: Its progress
          content:
            application/json:
              schema:
                type: object
                required: [caught_up, percent, seconds_to_go, waiting, problem, rules_version, filings, events]
                properties:
                  caught_up: *caughtUp
                  percent: {type: integer, minimum: 0, maximum: 100}
                  seconds_to_go: {type: [integer, "null"], description: "For what waits now, at the recent pace; null where nothing waits, the backlog of filings grows, or the pace is not known"}
                  waiting: {type: integer, description: An upper bound on the events that it has yet to take}
                  problem: {type: [string, "null"], description: Why it is not being fed}
                  filings: {anyOf: [{type: "null"}, {$ref: "#/components/schemas/Backlog"}], description: "Those that wait to be assessed; null where the broker does not say"}
                  events: {$ref: "#/components/schemas/Backlog", description: The results that wait to be read into the console}
                  rules_version: {type: string}
        default: *problem
  /filings:
    post:
      operationId: sendFilings
      summary: Sends filings, and answers once Kafka has acknowledged them
      description: >-
        The body is one file that `solvency ingest` could read, or a form of such files. The format is told by the
        content. A refused filing does not stop the rest. After a 503 some may have been published; send them all again.
      parameters:
        - {name: company, in: query, description: The company of tables that name none, schema: {type: string}}
        - {name: period, in: query, description: The period of tables that give none, schema: {type: string}}
        - name: unit
          in: query
          description: The unit of tables that name none
          schema: {type: string, enum: [thousands, hryvnias, millions], default: thousands}
        - name: decimal
          in: query
          description: The decimal mark of a file whose numbers do not show it
          schema: {type: string, enum: [point, comma]}
        - name: dry_run
          in: query
          description: Publish nothing, and say what was read and what would follow
          schema: {type: boolean, default: false}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              anyOf:
                - $ref: "#/components/schemas/Filing"
                - {type: array, items: {$ref: "#/components/schemas/Filing"}}
          application/octet-stream: {}
          multipart/form-data:
            schema:
              type: object
              properties:
                files: {type: array, items: {type: string, contentMediaType: application/octet-stream}}
      responses:
        "200":
          description: A dry run. Nothing was published
          content: {application/json: {schema: {$ref: "#/components/schemas/DryRun"}}}
        "202":
          description: Published, and none refused
          content: &receipt {application/json: {schema: {$ref: "#/components/schemas/Receipt"}}}
        "207":
          description: Some were published, and some refused
          content: *receipt
        "422":
          description: Nothing was published
          content:
            application/problem+json:
              schema:
                allOf: [{$ref: "#/components/schemas/ProblemFields"}, {$ref: "#/components/schemas/ReceiptFields"}]
        default: *problem
  /withdrawals:
    post:
      operationId: withdrawReport
      summary: Withdraws a report, whatever its version, and records who did it and why
      description: >-
        It waits a few seconds for the report to go. To file the report again, give it a higher revision than the
        withdrawal's. A 404 where no such report is on file. Needs an admin.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [company_id, period, reason]
              properties:
                company_id: {type: string}
                period: {$ref: "#/components/schemas/Period"}
                reason: {type: string, minLength: 1, maxLength: 1000}
      responses:
        "200":
          description: The withdrawal was recorded and sent
          content:
            application/json:
              schema:
                type: object
                required: [company_id, period, revision, filed_at, confirmed]
                properties:
                  company_id: {type: string}
                  period: {$ref: "#/components/schemas/Period"}
                  revision: {type: integer, description: Of the filing that withdrew it}
                  filed_at: {type: [string, "null"], format: date-time, description: Null where that filing is undated}
                  confirmed: {type: boolean, description: "Whether the report is gone already. If not, look again once the console has caught up"}
        default: *problem
  /portfolios:
    get:
      operationId: listPortfolios
      summary: The portfolios, by name, with their totals
      parameters: [*page, *pageSize]
      responses:
        "200":
          description: A page of portfolios
          content:
            application/json:
              schema:
                allOf: [*paging]
                required: [items]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/PortfolioHead"}}
        default: *problem
  /portfolios/{name}:
    get:
      operationId: getPortfolio
      summary: One portfolio, with its companies in the order given
      parameters:
        - &name {name: name, in: path, required: true, description: "Up to 64 letters, digits, spaces and . _ - ' ( )", schema: {type: string}}
      responses:
        "200":
          description: The portfolio
          content:
            application/json:
              schema:
                allOf: [&portfolioFields {$ref: "#/components/schemas/PortfolioFields"}, &codeFields {$ref: "#/components/schemas/CodeFields"}]
                required: [companies]
                properties:
                  companies: &borrowers {type: array, items: {$ref: "#/components/schemas/Borrower"}}
        default: *problem
    put:
      operationId: savePortfolio
      summary: Creates or replaces a portfolio of up to 100,000 companies
      description: >-
        The body is JSON, a CSV, XLSX, XLS or ODS file, or a list of codes, told by its content. A company that is listed twice
        gets the sum of its exposures. A fault in JSON refuses all of it; a faulty row of a file does not stop the rest.
        It is answered once Kafka has acknowledged it. Needs an analyst.
      parameters:
        - *name
        - {name: unit, in: query, description: "Of a file's exposures, whatever it says itself", schema: {type: string, enum: [thousands, hryvnias, millions]}}
        - {name: decimal, in: query, description: The decimal mark of a file whose numbers do not show it, schema: {type: string, enum: [point, comma]}}
        - {name: column, in: query, description: The heading of a file's exposures, schema: {type: string}}
      requestBody:
        required: true
        content:
          application/json: {schema: {type: object, required: [companies], properties: {companies: *borrowers}}}
          application/octet-stream: {}
      responses:
        "200":
          description: Saved
          content: &saved
            application/json:
              schema:
                allOf: [*portfolioFields, *codeFields]
                required: [refused, remarks]
                properties:
                  refused: {type: integer, description: Rows with a fault}
                  remarks: {type: array, items: {$ref: "#/components/schemas/Remark"}, description: Up to 1000 of each kind}
        "207":
          description: Saved, but some rows had a fault
          content: *saved
        default: *problem
    delete:
      operationId: deletePortfolio
      summary: Deletes a portfolio, and leaves the cases of its companies
      description: Needs an analyst.
      parameters: [*name]
      responses:
        "204": {description: Deleted}
        default: *problem
  /portfolios/{name}/shock:
    get:
      operationId: shockPortfolio
      summary: Who would turn critical under a shock, and with how much exposure
      description: >-
        It runs in the background. Ask without `run` to start it, and then for the reply's `url` until that gives a 200.
        Shares are written as `0.2` or `20%`. Give `sales_fall`, `receivables_lost` or both. Nothing is stored.
      parameters:
        - *name
        - {name: sales_fall, in: query, schema: {type: string}}
        - {name: receivables_lost, in: query, schema: {type: string}}
        - {name: variable_costs, in: query, description: How much of the cost of sales falls with sales, schema: {type: string, default: "1"}}
        - {name: run, in: query, description: From an earlier reply's url, schema: {type: string}}
        - {name: list, in: query, description: "Which companies are the items, the largest exposure first", schema: {type: string, default: worsened, enum: [worsened, not_computed]}}
        - *page
        - *pageSize
      responses:
        "200":
          description: The result
          content:
            application/json:
              schema:
                allOf: [*paging, &shockRun {$ref: "#/components/schemas/ShockRunFields"}]
                required: [items, summary]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/ShockedBorrower"}}
                  summary:
                    type: object
                    required: [turning, escalating, not_computed, before, after]
                    properties:
                      turning: {$ref: "#/components/schemas/ShockTotal", description: From no standing to critical or supercritical}
                      escalating: {$ref: "#/components/schemas/ShockTotal", description: From critical to supercritical}
                      not_computed: {$ref: "#/components/schemas/ShockTotal"}
                      before: {type: object, description: "By standing, without those not computed", additionalProperties: {$ref: "#/components/schemas/ShockTotal"}}
                      after: {type: object, additionalProperties: {$ref: "#/components/schemas/ShockTotal"}}
        "202":
          description: Still running
          content: {application/json: {schema: {allOf: [*shockRun]}}}
        default: *problem
  /what-if:
    post:
      operationId: applyPlan
      summary: Applies a recovery plan or a shock to a filed or given balance
      description: Nothing is stored. A plan that is wrong, or has a step that cannot be taken, is a 422 with the reason.
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/Plan"}}}
      responses:
        "200":
          description: Before and after
          content: {application/json: {schema: {$ref: "#/components/schemas/WhatIf"}}}
        default: *problem
  /cases:
    get:
      operationId: listCases
      summary: The cases that anyone has touched, by status, and then the last changed first
      parameters: [*portfolio, *status, *assigned, *assignee, *page, *pageSize]
      responses:
        "200":
          description: A page of cases
          content:
            application/json:
              schema:
                allOf: [*paging]
                required: [items]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/CaseListing"}}
        default: *problem
  /cases/{company}:
    get:
      operationId: getCase
      summary: A company's case, with its history. The company need not be on file
      parameters:
        - &caseCompany {name: company, in: path, required: true, schema: {type: string}}
      responses: &case
        "200":
          description: The case
          content: {application/json: {schema: {$ref: "#/components/schemas/Case"}}}
        default: *problem
    post:
      operationId: changeCase
      summary: Changes the fields that are given, and no others
      description: It is answered once Kafka has acknowledged it. Needs an analyst.
      parameters: [*caseCompany]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                status: {$ref: "#/components/schemas/CaseStatus"}
                assignee: {type: [string, "null"], maxLength: 200, description: Null or empty for nobody}
                note: {type: string, maxLength: 10000, description: Added to the earlier ones}
                plan: {type: object, description: "A plan to attach, with name, period and steps as in /what-if. What it gives is added to the note"}
      responses: *case
  /openapi.json:
    get:
      operationId: getDescription
      summary: This description
      responses:
        "200":
          description: OpenAPI 3.1
          content: {application/json: {schema: {type: object, additionalProperties: true}}}
        default: *problem
components:
  securitySchemes:
    token: {type: http, scheme: bearer, description: "The shared token, or a JWT access token of the OpenID provider, where the service has either"}
  parameters:
    page: {name: page, in: query, schema: {type: integer, minimum: 1, maximum: 1000000, default: 1}}
    page_size: {name: page_size, in: query, schema: {type: integer, minimum: 1, maximum: 1000, default: 50}}
  responses:
    Problem:
      description: "The request cannot be met, as RFC 9457 puts it. Among others, 401 is for a missing or bad token, 403 for too low a role, 429 for too many wrong tokens, and 503 while Kafka, the provider or the desk is not available"
      content: {application/problem+json: {schema: {allOf: [{$ref: "#/components/schemas/ProblemFields"}]}}}
  schemas:
    Period: {type: string, pattern: "^[0-9]{4}Q[1-4]$"}
    Standing: {type: string, enum: [NONE, CRITICAL, SUPERCRITICAL]}
    Level: {type: string, enum: [UNKNOWN, SOLVENT, CURRENT, CRITICAL, SUPERCRITICAL]}
    Section: {type: string, description: A KVED section}
    SignalCode: {type: string}
    Reason: {type: string}
    Size: {type: string, description: "By total assets, with bounds at 1, 10, 100 and 1,000 million hryvnias"}
    CaughtUp: {type: boolean, description: "False while filings wait to be assessed, or results to be read; a reply can then be incomplete"}
    Verdict: {type: string, description: The standing and the level as one verdict}
    Freshness:
      type: string
      enum: [RECENT, OLD, BEHIND]
      description: "Of the company's latest verdict. OLD: the next report is past due, as with most companies. BEHIND: it is past due, and others have filed theirs"
    Backlog:
      type: object
      required: [waiting, percent]
      properties:
        waiting: {type: integer, description: An upper bound}
        percent: {type: integer, minimum: 0, maximum: 100, description: How much of the present backlog is done}
    News:
      allOf: [{$ref: "#/components/schemas/ListingFields"}]
      required: [change]
      properties:
        change:
          type: object
          required: [direction, previous_standing, standing, raised, cleared, events, changed_at, cause, message]
          properties:
            direction: {type: string, enum: [WORSENED, IMPROVED]}
            previous_standing: &changedStanding {anyOf: [{type: "null"}, {$ref: "#/components/schemas/Standing"}], description: Null where the standing is the same at both ends of the span}
            standing: *changedStanding
            raised: {type: array, items: {type: string}}
            cleared: {type: array, items: {type: string}}
            events: {type: integer, description: The alerts and warnings in the span}
            changed_at: {type: string, format: date-time, description: When the last of them was sent}
            cause: {type: [string, "null"]}
            message: {type: string, description: "For people: the wording may change"}
    ProblemFields:
      type: object
      required: [type, title, status, detail]
      properties:
        type: {type: string}
        title: {type: string}
        status: {type: integer}
        detail: {type: string}
    Paging:
      type: object
      required: [page, page_size, total, next, caught_up]
      properties:
        page: {type: integer}
        page_size: {type: integer}
        total: {type: integer}
        next: {type: [string, "null"], description: The path and query of the next page}
        caught_up: *caughtUp
    Listing:
      allOf: [{$ref: "#/components/schemas/ListingFields"}]
    ListingFields:
      type: object
      required: [company_id, company_name, kved, sector, period, standing, level, priority, pp, kp, kz, assets, liabilities, sales_12m, size, signals, verdict, last_filed, freshness, age_months]
      properties:
        company_id: {type: string}
        company_name: {type: [string, "null"]}
        kved: {type: [string, "null"]}
        sector: {$ref: "#/components/schemas/Section"}
        period: {$ref: "#/components/schemas/Period", description: That of the level and the figures; by default the latest with a level}
        standing: {$ref: "#/components/schemas/Standing"}
        level: {$ref: "#/components/schemas/Level"}
        priority: {type: [number, "null"], description: "The estimated probability of bankruptcy proceedings, 0 to 1"}
        priority_12m: {type: [number, "null"], description: "That chance within twelve months"}
        pp: {type: [number, "null"]}
        kp: {type: [number, "null"]}
        kz: {type: [number, "null"]}
        assets: {type: [number, "null"]}
        liabilities: {type: [number, "null"]}
        sales_12m: {type: [number, "null"]}
        size: {anyOf: [{type: "null"}, {$ref: "#/components/schemas/Size"}]}
        signals: {type: array, items: {type: string}, description: "Those raised now, or those of the period asked for"}
        verdict: {$ref: "#/components/schemas/Verdict"}
        last_filed: {anyOf: [{type: "null"}, {$ref: "#/components/schemas/Period"}], description: "The latest period with any report; null in the inbox for a company whose reports are all withdrawn"}
        freshness: {$ref: "#/components/schemas/Freshness"}
        age_months: {type: integer, description: Whole months since the end of the period}
        suspect_unit: {type: boolean, description: "The period's amounts may not be in thousands. Sorted by an amount, such a row is last"}
        exposure: &exposure {type: [number, "null"], description: In the portfolio that is asked for}
        weighted_exposure: &weighted {type: [number, "null"], description: "Exposure times priority_12m. It is not an expected loss"}
        case_status: {anyOf: [{type: "null"}, {$ref: "#/components/schemas/CaseStatus"}], description: Null while the desk is off}
        assignee: &text {type: [string, "null"]}
        last_note: *text
        debt_relief: {type: [number, "null"], description: Of the way out}
        new_equity: {type: [number, "null"], description: Of the way out}
    CaseStatus: {type: string, enum: [NEW, IN_REVIEW, MONITORING, CLOSED]}
    CaseListing:
      type: object
      description: The company's fields are null where it has no report on file.
      required: [company_id, company_name, period, verdict, priority_12m, exposure, case_status, assignee, last_note, changed_at]
      properties:
        company_id: {type: string}
        company_name: *text
        period: *text
        verdict: {anyOf: [{type: "null"}, {$ref: "#/components/schemas/Verdict"}]}
        priority_12m: {type: [number, "null"]}
        exposure: *exposure
        case_status: {$ref: "#/components/schemas/CaseStatus"}
        assignee: *text
        last_note: *text
        changed_at: {type: string, format: date-time, description: When someone last changed it}
    Case:
      type: object
      required: [company_id, status, reopened, assignee, note, caught_up, history]
      properties:
        company_id: {type: string}
        status: {$ref: "#/components/schemas/CaseStatus"}
        reopened: {type: boolean, description: Whether it is NEW because the company got worse}
        assignee: *text
        note: {type: [string, "null"], description: The latest}
        caught_up: *caughtUp
        history:
          type: array
          description: The oldest first. A field that an entry left alone is null
          items:
            type: object
            required: [at, actor, actor_id, status, assignee, note, reopened_by, withdrawn_period]
            properties:
              at: {type: string, format: date-time}
              actor: {type: string}
              actor_id: {type: [string, "null"], description: The user's subject at the OpenID provider}
              status: {anyOf: [{type: "null"}, {$ref: "#/components/schemas/CaseStatus"}]}
              assignee: {type: [string, "null"], description: Empty where it was unassigned}
              note: *text
              reopened_by: {type: [string, "null"], description: "Where nobody acted: how the company got worse. For people: the wording may change"}
              withdrawn_period: {type: [string, "null"], description: "Where the actor withdrew a report: its period. The note is then the reason"}
              plan: {anyOf: [{type: "null"}, {$ref: "#/components/schemas/Plan"}], description: Where the actor attached one}
    Lines: {type: object, description: Amounts by line code, additionalProperties: {type: number}}
    Plan:
      type: object
      description: A plan file in JSON. It has a company_id or a balance.
      required: [steps]
      properties:
        name: {type: [string, "null"], maxLength: 200}
        company_id: {type: string}
        period: {$ref: "#/components/schemas/Period", description: By default the company's latest with a balance}
        balance: {$ref: "#/components/schemas/Lines"}
        opening: {$ref: "#/components/schemas/Lines"}
        income: {$ref: "#/components/schemas/Lines"}
        kved: {type: string}
        steps:
          type: array
          minItems: 1
          maxItems: 20
          items: {$ref: "#/components/schemas/PlanStep"}
    PlanStep: {type: object, description: "One instrument, with its keys. A share is 0.2 or '20%'", minProperties: 1, maxProperties: 1}
    WhatIf:
      type: object
      required: [name, company_id, company_name, period, suspect_unit, rules_version, sanation_profit, steps, before, after, notes, caught_up]
      properties:
        name: {type: [string, "null"]}
        company_id: {type: [string, "null"]}
        company_name: {type: [string, "null"]}
        period: {type: [string, "null"]}
        suspect_unit: {type: boolean}
        rules_version: {type: string}
        sanation_profit: {type: number, description: Capital given up and debt forgiven}
        steps:
          type: array
          items:
            type: object
            required: [description, figures, notes, successors]
            properties:
              description: {type: string}
              figures: &numbers {type: object, additionalProperties: {type: number}}
              notes: {type: array, items: {type: string}}
              successors: {type: array, description: Of a division, items: {allOf: [&balanceFields {$ref: "#/components/schemas/BalanceFields"}]}}
        before: {$ref: "#/components/schemas/PlanPosition"}
        after: {$ref: "#/components/schemas/PlanPosition"}
        notes: {type: array, items: {type: string}}
        caught_up: *caughtUp
    BalanceFields:
      type: object
      required: [assets, liabilities, equity, balance]
      properties:
        assets: {type: number}
        liabilities: {type: number}
        equity: {type: number}
        balance: {$ref: "#/components/schemas/Lines"}
    PlanPosition:
      allOf: [*balanceFields]
      required: [standing, level, pp, kp, kz, explanation, income, ratios, models, classes, priority, recovery, way_out]
      properties:
        standing: {$ref: "#/components/schemas/Standing"}
        level: {$ref: "#/components/schemas/Level"}
        pp: {type: number}
        kp: &numberOrNull {type: [number, "null"]}
        kz: *numberOrNull
        explanation: {type: string}
        income: {$ref: "#/components/schemas/Lines"}
        ratios: *numbers
        models:
          type: object
          additionalProperties:
            type: object
            properties: {score: *numberOrNull, risk: &stringOrNull {type: [string, "null"]}, approximate: {type: boolean}, reason: *stringOrNull}
        classes:
          type: object
          additionalProperties: {type: object, properties: {code: *stringOrNull, label: *stringOrNull, score: *numberOrNull}}
        priority: {type: object, properties: {probability: {type: number}, probability_12m: *numberOrNull}}
        recovery: {type: object, properties: {rate: *numberOrNull, liquidation_value: {type: number}, costs: {type: number}}}
        way_out: {anyOf: [{type: "null"}, {$ref: "#/components/schemas/WayOut"}]}
    ShockRunFields:
      type: object
      required: [url, started_at, companies, done, caught_up]
      properties:
        url: {type: string, description: Of this run}
        started_at: {type: string, format: date-time}
        companies: {type: integer, description: In the portfolio}
        done: {type: integer, description: How many of them have been worked out}
        caught_up: {$ref: "#/components/schemas/CaughtUp", description: When the run started}
    ShockTotal:
      type: object
      required: [companies, exposure]
      properties:
        companies: {type: integer}
        exposure: {type: [number, "null"], description: Null where none of them has one}
    ShockedBorrower:
      type: object
      description: The figures are those under the shock. A company that was not computed has only its code, exposure and reason.
      required: [company_id, company_name, period, previous_standing, standing, exposure, liabilities, pp, kp, kz, suspect_unit, reason]
      properties:
        company_id: {type: string}
        company_name: *stringOrNull
        period: *stringOrNull
        previous_standing: *stringOrNull
        standing: *stringOrNull
        exposure: *numberOrNull
        liabilities: *numberOrNull
        pp: *numberOrNull
        kp: *numberOrNull
        kz: *numberOrNull
        suspect_unit: {type: [boolean, "null"]}
        reason: *stringOrNull
    Borrower:
      type: object
      required: [company_id]
      properties:
        company_id: {type: string}
        exposure: {type: [number, "null"], minimum: 0, maximum: 10000000000}
    ExposureSum:
      type: object
      description: A sum leaves out the companies that lack its figure, and is null where all of them do.
      required: [companies, exposure, weighted_exposure]
      properties:
        companies: {type: integer}
        exposure: {type: [number, "null"]}
        weighted_exposure: *weighted
    PortfolioHead:
      allOf: [*portfolioFields]
    PortfolioFields:
      type: object
      required: [name, saved_by, saved_at, summary]
      properties:
        name: {type: string}
        saved_by: {type: string}
        saved_at: {type: string, format: date-time}
        summary:
          type: object
          required: [total, by_standing, not_on_file, no_recent_report, no_chance, no_exposure]
          properties:
            total: &sum {$ref: "#/components/schemas/ExposureSum"}
            by_standing: {type: object, additionalProperties: *sum, description: With not_on_file they add up to the total}
            not_on_file: *sum
            no_recent_report: {$ref: "#/components/schemas/ExposureSum", description: "Not on file, or with a freshness other than RECENT"}
            no_chance: {$ref: "#/components/schemas/ExposureSum", description: With an exposure and no priority_12m}
            no_exposure: {type: integer}
    CodeFields:
      type: object
      required: [not_on_file, bad_check_digit, caught_up]
      properties:
        not_on_file: {type: array, items: {type: string}, description: The codes with no report. They stay in the portfolio}
        bad_check_digit: {type: array, items: {type: string}, description: The codes that may be mistyped. They stay too}
        caught_up: *caughtUp
    Peers:
      type: object
      required: [period, sector, companies, counted_at, percentiles, rating, growth_rating]
      properties:
        period: {$ref: "#/components/schemas/Period"}
        sector: {$ref: "#/components/schemas/Section"}
        companies: {type: integer}
        counted_at: {type: string, format: date-time}
        percentiles:
          type: object
          description: By ratio, the whole percent of the group's values that are lower
          additionalProperties: {type: integer, minimum: 0, maximum: 99}
        rating: &rating {anyOf: [{type: "null"}, {$ref: "#/components/schemas/Rating"}]}
        growth_rating: *rating
    Rating:
      type: object
      required: [rank, distance, weighted_rank, weighted_distance, peers, indicators]
      properties:
        rank: {type: integer}
        distance: {type: number}
        weighted_rank: {type: integer}
        weighted_distance: {type: number}
        peers: {type: integer, description: How many were ranked}
        indicators: {type: integer, description: How many the company has a value of}
    Rejection:
      type: object
      description: The original bytes are on the topic alone.
      required: [reason, message, key, source_topic, source_partition, source_offset, rejected_at, rules_version]
      properties:
        reason: {type: string}
        message: {type: string}
        message_uk: {type: [string, "null"], description: "The message in Ukrainian, where the event has it"}
        key: {type: [string, "null"], description: The start of the record's key}
        source_topic: {type: string}
        source_partition: {type: integer}
        source_offset: {type: integer}
        rejected_at: {type: string, format: date-time}
        rules_version: {type: string}
    Receipt:
      allOf: [{$ref: "#/components/schemas/ReceiptFields"}]
    ReceiptFields:
      type: object
      required: [published, passed_over, refused, truncated, filings, remarks]
      properties:
        published: {type: integer}
        passed_over: {type: integer, description: Files that are in order and hold no statement}
        refused: {type: integer}
        truncated: {type: boolean, description: Whether a list was cut at 1000 of a kind. The counts never are}
        filings:
          type: array
          items:
            type: object
            required: [place, company_id, company_name, period]
            properties:
              place: {type: string, description: The file and the line}
              company_id: {type: string}
              company_name: {type: [string, "null"]}
              period: {$ref: "#/components/schemas/Period"}
        remarks: {type: array, items: {$ref: "#/components/schemas/Remark"}}
    DryRun:
      type: object
      required: [would_publish, passed_over, refused, total, truncated, warnings, reports, remarks, caught_up]
      properties:
        would_publish: {type: integer, description: Filings}
        passed_over: {type: integer}
        refused: {type: integer}
        total: {type: integer, description: "Reports. One report is all the filings of a company and period"}
        truncated: {type: boolean, description: Whether a list was cut at 1000 of a kind. The counts never are}
        warnings: {type: object, description: How many reports have each code, additionalProperties: {type: integer}}
        reports: {type: array, description: Those with the gravest warnings first, items: {$ref: "#/components/schemas/ReportPreview"}}
        remarks: {type: array, items: {$ref: "#/components/schemas/Remark"}}
        caught_up: *caughtUp
    ReportPreview:
      type: object
      required: [company_id, company_name, name_on_file, period, filings, places, units, statements, assets, liabilities, equity, sales, net_result, level, previous_standing, standing, warnings]
      properties:
        company_id: {type: string}
        company_name: *text
        name_on_file: *text
        period: {$ref: "#/components/schemas/Period"}
        filings: {type: integer}
        places: {type: array, description: The file and the line of its first four filings, items: {type: string}}
        units: {type: array, description: Those that its files were read in, items: {type: string, enum: [hryvnias, thousands, millions]}}
        statements: {type: array, items: {type: string, enum: [balance, income, cash_flow]}}
        assets: {type: [number, "null"]}
        liabilities: {type: [number, "null"]}
        equity: {type: [number, "null"]}
        sales: {type: [number, "null"], description: Since 1 January}
        net_result: {type: [number, "null"]}
        level: {description: "The period's, were the whole request published; null where it would have no report", anyOf: [{type: "null"}, {$ref: "#/components/schemas/Level"}]}
        previous_standing: {description: "The company's now; null where it is not on file", anyOf: [{type: "null"}, {$ref: "#/components/schemas/Standing"}]}
        standing: {$ref: "#/components/schemas/Standing"}
        warnings:
          type: array
          items:
            type: object
            required: [code, message]
            properties:
              code: {$ref: "#/components/schemas/PreviewWarningCode"}
              message: {type: string, description: "For people: the wording may change"}
    PreviewWarningCode: {type: string}
    Remark:
      type: object
      required: [place, kind, message]
      properties:
        place: {type: string}
        kind: {type: string, enum: [REFUSED, PASSED_OVER, NOTE]}
        message: {type: string}
