"""The wall stress of three faces in a channel at Re_tau 5200.

Usage: python3 wall_stress.py PREFIX/lib/libwmles_wallmodel.so
"""

import ctypes
import sys

library = ctypes.CDLL(sys.argv[1])
library.wmles_wall_error.restype = ctypes.c_char_p


def check(status: int) -> None:
    if status != 0:
        raise ValueError(library.wmles_wall_error().decode())


model = ctypes.c_void_p()
check(library.wmles_wall_create(b"griffin-fu", None, ctypes.byref(model)))

Faces = ctypes.c_double * 3
count, viscosity = ctypes.c_size_t(3), ctypes.c_double(8e-6)
speed, stress = Faces(0.75, 0.83, 0.91), Faces()
height, shape_factor, thickness = Faces(0.1, 0.1, 0.1), Faces(1.26, 1.26, 1.26), Faces(1, 1, 1)
inputs = (speed, height, shape_factor, thickness, None, None)
check(library.wmles_wall_stress(model, count, viscosity, *inputs, stress))
library.wmles_wall_destroy(model)

for i in range(3):
    print(f"speed {speed[i]:.2f} stress {stress[i]:.6f}")
