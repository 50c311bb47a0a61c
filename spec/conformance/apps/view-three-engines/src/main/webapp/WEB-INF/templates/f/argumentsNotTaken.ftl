${motto?upper_case(1)}
