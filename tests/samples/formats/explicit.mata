@NFA-explicit
%Alphabet-auto
%States-enum 0 1 2
%Initial 0
%Final 2
0 a 0
0 b 0
0 a 1
1 b 2
