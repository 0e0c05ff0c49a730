function mpc = feeder
% An invented 11 kV feeder at its winter peak. Every number is made up.
mpc.version = '2';
mpc.baseMVA = 10;

%  bus type  MW    Mvar  Gs Bs area Vm Va kV zone Vmax Vmin
mpc.bus = [
   1   3     0     0     0  0  1    1  0  11 1    1.05 0.95;
   2   1     0     0     0  0  1    1  0  11 1    1.05 0.95;
   3   1     0.60  0.25  0  0  1    1  0  11 1    1.05 0.95;
   4   1     0.15  0.05  0  0  1    1  0  11 1    1.05 0.95;
   5   1     0.70  0.20  0  0  1    1  0  11 1    1.05 0.95;
   6   1     0.25  0.08  0  0  1    1  0  11 1    1.05 0.95;
];
mpc.bus_name = {'Substation'; 'Crossroads'; 'Works'; 'Bridge'; 'Village'; 'Farms'};

%  bus MW Mvar Qmax Qmin Vg   MVA status Pmax Pmin
mpc.gen = [
   1   0  0    10   -10  1.02 10  1      10   0;
];

% The tie from the works to the farms is open.
%  from to r      x      b MVA  B C ratio angle status
mpc.branch = [
   1    2  0.040  0.050  0 3.0  0 0 0     0     1;
   2    3  0.060  0.040  0 1.2  0 0 0     0     1;
   2    4  0.070  0.030  0 1.25 0 0 0     0     1;
   4    5  0.080  0.050  0 1.5  0 0 0     0     1;
   4    6  0.250  0.120  0 0.6  0 0 0     0     1;
   3    6  0.400  0.200  0 0.6  0 0 0     0     0;
];
