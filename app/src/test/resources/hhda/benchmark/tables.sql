CREATE TABLE relationship (mpan BIGINT, type TEXT, registration INTEGER, from_day INTEGER, to_day INTEGER, value TEXT);
CREATE TABLE version (id INTEGER, mpan BIGINT, quantity TEXT, collector TEXT, created BIGINT, periods INTEGER, has_energy INTEGER);
CREATE TABLE reading (version INTEGER, period SMALLINT, estimated TINYINT, wh INTEGER);
CREATE TABLE factor (loss_class TEXT, period INTEGER, thousandths INTEGER);
CREATE TABLE loss_class (id TEXT, quantity TEXT, is_specific INTEGER);
CREATE TABLE periods AS WITH RECURSIVE n(period) AS (SELECT 1 UNION ALL SELECT period + 1 FROM n WHERE period < 48) SELECT * FROM n;
CREATE TABLE component (class TEXT, quantity TEXT, estimated INTEGER, energy INTEGER, specific_loss INTEGER, general_loss INTEGER);
INSERT INTO component VALUES
    ('C', 'AI', 0, 1, 3, 4), ('C', 'AI', 1, 9, 11, 12), ('C', 'AE', 0, 6, 7, 8), ('C', 'AE', 1, 14, 15, 16),
    ('D', 'AI', 0, 2, 5, 5), ('D', 'AI', 1, 10, 13, 13),
    ('E', 'AI', 0, 23, 25, 26), ('E', 'AI', 1, 28, 30, 31), ('E', 'AE', 0, 36, 37, 38), ('E', 'AE', 1, 39, 40, 41),
    ('F', 'AI', 0, 42, 43, 44), ('F', 'AI', 1, 45, 46, 47), ('F', 'AE', 0, 48, 49, 50), ('F', 'AE', 1, 51, 52, 53),
    ('G', 'AI', 0, 54, 55, 56), ('G', 'AI', 1, 57, 58, 59), ('G', 'AE', 0, 60, 61, 62), ('G', 'AE', 1, 63, 64, 65);
