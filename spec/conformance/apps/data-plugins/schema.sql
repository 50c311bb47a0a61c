create table sack (id int primary key auto_increment, grain varchar(20) not null unique, kilos int, sealed char(1), note text);
insert into sack (grain, kilos, sealed, note) values ('rye', 10, 'Y', 'dry'), ('oats', 20, 'N', null), ('wheat', 30, 'Y', 'soft');
