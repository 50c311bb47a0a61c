CREATE TABLE pot (
  id int unsigned NOT NULL AUTO_INCREMENT PRIMARY KEY,
  name varchar(10) NOT NULL,
  kind varchar(10),
  glazes varchar(40),
  litres double,
  wall float,
  size enum('S','L'),
  fired datetime,
  stamped timestamp NULL,
  sold date,
  opens time,
  made year,
  whole bit(1),
  shelf smallint,
  mark blob
);
INSERT INTO pot VALUES
  (1, 'jug', 'plain', 'ash,tin', 2, 0.3, 'L', '2024-03-01 08:05:09', '2024-03-01 08:05:09', '2024-04-01', '09:30:00', 2024, 1, 3, 'ab'),
  (2, 'vase', 'tall', NULL, 0.25, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL, NULL);
