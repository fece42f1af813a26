/* The wall stress of three faces in a channel at Re_tau 5200. */
#include <stdio.h>
#include <wmles/wallmodel.h>

int main(void) {
  enum { kFaces = 3 };
  const double speed[kFaces] = {0.75, 0.83, 0.91};
  const double height[kFaces] = {0.1, 0.1, 0.1};
  const double shape_factor[kFaces] = {1.26, 1.26, 1.26};
  const double thickness[kFaces] = {1, 1, 1};
  double stress[kFaces];

  wmles_wall_model* model = NULL;
  int status = wmles_wall_create("griffin-fu", NULL, &model);
  if (status == WMLES_OK) {
    status = wmles_wall_stress(model, kFaces, 8e-6, speed, height, shape_factor, thickness, NULL,
                               NULL, stress);
  }
  wmles_wall_destroy(model);
  if (status != WMLES_OK) {
    fprintf(stderr, "%s\n", wmles_wall_error());
    return 1;
  }
  for (int i = 0; i < kFaces; ++i) printf("speed %.2f stress %.6f\n", speed[i], stress[i]);
  return 0;
}
