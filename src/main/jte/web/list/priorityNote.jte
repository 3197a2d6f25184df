@import org.solvencywatch.analysis.priority.Priority
@import org.solvencywatch.web.page.PageContext
@param PageContext v
<p class="note">${v.t("Review priority is the estimated probability of bankruptcy proceedings within {} months, from the report shown. It says whom to read first, and changes no verdict.", "Пріоритет розгляду — розрахункова ймовірність відкриття справи про банкрутство протягом {} міс. за показаним звітом. Він визначає черговість розгляду й не змінює висновку.", Priority.leadingMonths(v.rules().priority()))}</p>
