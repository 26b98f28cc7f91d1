-- For speed, everything is decided per Metering System first, the readings are summed under one small integer key, and
-- losses are applied to those sums. The same text runs on DuckDB and SQLite, but for :latest, the value of a type that started last.
WITH held AS (
    SELECT mpan,
        max(coalesce(to_day, :day)) FILTER (WHERE type = 'DAA') AS appointed_to,
        :latest(SUP) AS supplier,
        :latest(DCA) AS collector,
        :latest(MCL) AS class,
        :latest(EST) AS status,
        :latest(LLF) AS loss_class,
        :latest(GGP) AS gsp
    FROM relationship WHERE from_day <= :day GROUP BY mpan
), appointed AS MATERIALIZED (
    SELECT held.*, quantity, is_specific FROM held JOIN loss_class ON id = held.loss_class WHERE appointed_to >= :day
), bucket AS MATERIALIZED (
    SELECT row_number() OVER () AS bucket, *
    FROM (SELECT DISTINCT gsp, supplier, class, loss_class, quantity, is_specific FROM appointed)
), site AS MATERIALIZED (
    SELECT mpan, collector, status, quantity, bucket
    FROM appointed JOIN bucket USING (gsp, supplier, class, loss_class, quantity, is_specific)
), sent AS MATERIALIZED (
    SELECT id, mpan, bucket, status, created, periods, has_energy,
        CASE WHEN version.quantity = site.quantity THEN 1 ELSE 0 END AS is_right
    FROM version JOIN site USING (mpan, collector) WHERE periods <= 48
), several AS MATERIALIZED (
    SELECT mpan FROM sent GROUP BY mpan HAVING count(*) > 1
), ranked AS (
    -- A version gives the periods that no more recent one has. Most have only one, and need no sorting.
    SELECT *, 0 AS covered, is_right AS any_right FROM sent WHERE mpan NOT IN (SELECT mpan FROM several)
    UNION ALL
    SELECT *,
        coalesce(max(periods) OVER (newest ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING), 0),
        first_value(is_right) OVER newest
    FROM sent WHERE mpan IN (SELECT mpan FROM several)
    WINDOW newest AS (PARTITION BY mpan ORDER BY is_right DESC, created DESC)
), taken AS MATERIALIZED (
    SELECT id, mpan, bucket, is_right, periods, covered FROM ranked
    WHERE (status = 'E' OR has_energy = 1) AND is_right = any_right
), short AS (
    SELECT site.bucket, quantity, coalesce(filled, 0) AS filled
    FROM site LEFT JOIN (SELECT mpan, max(periods) AS filled FROM taken GROUP BY mpan) USING (mpan)
    WHERE status = 'E' AND coalesce(filled, 0) < 48
), sums AS (
    SELECT bucket, estimated, period, count(*) AS systems, sum(wh * is_right) AS wh
    FROM taken JOIN reading ON version = id WHERE period > covered GROUP BY bucket, estimated, period
    UNION ALL
    SELECT bucket, 1, period, count(*), sum(CASE WHEN quantity = 'AI' THEN 86000 ELSE 0 END)
    FROM short JOIN periods ON period > filled GROUP BY bucket, period
)
SELECT gsp, supplier,
    CASE WHEN is_loss = 0 THEN energy WHEN is_specific = 1 THEN specific_loss ELSE general_loss END AS component_class,
    period,
    CAST(sum(systems) AS BIGINT),
    CAST(sum(wh * CASE WHEN is_loss = 0 THEN 1000 ELSE coalesce(thousandths, 1000) - 1000 END) AS BIGINT)
FROM sums
JOIN bucket USING (bucket)
JOIN component USING (class, quantity, estimated)
LEFT JOIN factor USING (loss_class, period)
CROSS JOIN (SELECT 0 AS is_loss UNION ALL SELECT 1)
GROUP BY gsp, supplier, component_class, period
