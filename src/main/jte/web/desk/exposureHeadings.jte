@import org.solvencywatch.readmodel.query.SortKey
@import org.solvencywatch.readmodel.query.SortOrder
@import org.solvencywatch.web.page.PageContext
@param PageContext v
@param SortOrder order
@template.web.part.sortHeading(v = v, order = order, key = SortKey.EXPOSURE, label = v.t("Our exposure", "Заборгованість перед нами"), unit = v.t("UAH thousand", "тис. грн"), number = true)
@template.web.part.sortHeading(v = v, order = order, key = SortKey.WEIGHTED_EXPOSURE, label = v.t("× 12‑month chance", "× імовірність за 12 міс."), unit = v.t("UAH thousand", "тис. грн"), number = true)
