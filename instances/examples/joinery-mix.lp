\ A joinery's week: how many of each piece to make, and whether to hire the second lathe.
Maximize
 profit: 95 tables + 38 chairs + 120 cabinets - 450 hire_lathe
Subject To
 oak_m2: 3.2 tables + 0.9 chairs + 4.5 cabinets <= 260
 bench_hours: 4 tables + 2.5 chairs + 7 cabinets <= 420
 lathe_hours: 1.5 tables + chairs - 60 hire_lathe <= 70
 chairs_for_tables: chairs - 4 tables >= 0
Bounds
 cabinets <= 25
General
 tables chairs cabinets
Binary
 hire_lathe
End
