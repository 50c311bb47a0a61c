#{count} #{takings; M1} #{count; m2}
