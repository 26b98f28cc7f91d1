-- For speed, everything is decided per Metering System first, the readings are summed under one small integer key, and
-- losses are applied to those sums. The same text runs on DuckDB and SQLite.
WITH latest AS (
    SELECT mpan, type, max(coalesce(registration, 0) * 100000 + from_day) AS since
    FROM relationship WHERE from_day <= :day GROUP BY mpan, type
), held AS (
    SELECT r.mpan,
        max(CASE WHEN r.type = 'DAA' THEN coalesce(to_day, :day) END) AS appointed_to,
        max(CASE WHEN r.type = 'SUP' THEN value END) AS supplier,
        max(CASE WHEN r.type = 'DCA' THEN value END) AS collector,
        max(CASE WHEN r.type = 'MCL' THEN value END) AS class,
        max(CASE WHEN r.type = 'EST' THEN value END) AS status,
        max(CASE WHEN r.type = 'LLF' THEN value END) AS loss_class,
        max(CASE WHEN r.type = 'GGP' THEN value END) AS gsp
    FROM relationship r
    JOIN latest l ON l.mpan = r.mpan AND l.type = r.type AND l.since = coalesce(registration, 0) * 100000 + from_day
    GROUP BY r.mpan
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
), taken AS MATERIALIZED (
    -- A version gives the periods that no more recent one has.
    SELECT a.id, a.mpan, a.bucket, a.is_right, a.periods, coalesce(max(b.periods), 0) AS covered
    FROM sent a
    LEFT JOIN sent b ON b.mpan = a.mpan AND (b.is_right > a.is_right OR (b.is_right = a.is_right AND b.created > a.created))
    WHERE a.status = 'E' OR a.has_energy = 1
    GROUP BY a.id, a.mpan, a.bucket, a.is_right, a.periods
    HAVING coalesce(max(b.is_right), 0) <= a.is_right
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
