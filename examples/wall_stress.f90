! The wall stress of three faces in a channel at Re_tau 5200. The shape factor comes from the
! integrals of the mean profile above the matching height, as it would in an LES.
program wall_stress
  use wmles_wallmodel
  implicit none
  integer(c_size_t), parameter :: faces = 3
  real(c_double), parameter :: viscosity = 8d-6, speed(faces) = [0.75d0, 0.83d0, 0.91d0]
  real(c_double) :: height(faces) = 0.1d0, thickness(faces) = 1, shape_factor(faces), stress(faces)
  type(c_ptr) :: model
  type(wmles_joined_layer) :: layer
  integer :: i

  call check(wmles_wall_create("griffin-fu"//c_null_char, model=model))
  call check(wmles_wall_join(model, wmles_outer_layer(0.83d0, 1.07d0, 0.0614d0, 0.0538d0), &
                             wmles_wall_conditions(0.1d0, viscosity, thickness=1d0), layer))
  shape_factor = layer%shape_factor
  call check(wmles_wall_stress(model, faces, viscosity, speed, height, shape_factor, thickness, &
                               stress=stress))
  call wmles_wall_destroy(model)
  print '("speed ", f4.2, " stress ", f8.6)', (speed(i), stress(i), i=1, faces)

contains

  subroutine check(status)
    integer(c_int), intent(in) :: status
    if (status /= wmles_ok) error stop wmles_wall_message()
  end subroutine

end program
