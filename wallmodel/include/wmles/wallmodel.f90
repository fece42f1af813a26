! The Fortran binding of wallmodel.h. Compile this file with your own code, since compiled modules
! differ between compilers. End each string with c_null_char. An optional array that is left out is
! passed as a null pointer.
module wmles_wallmodel
  use, intrinsic :: iso_c_binding
  implicit none

  integer(c_int), parameter :: wmles_ok = 0, wmles_bad_argument = 1, wmles_failure = 2

  type, bind(c) :: wmles_wall_conditions
    real(c_double) :: height, viscosity
    real(c_double) :: shape_factor = 0, thickness = 0
    real(c_double) :: pressure_gradient = 0, displacement_thickness = 0
  end type

  type, bind(c) :: wmles_wall_solution
    real(c_double) :: friction_velocity, damping_length
    integer(c_int) :: outside_range
  end type

  type, bind(c) :: wmles_outer_layer
    real(c_double) :: matching_velocity, edge_velocity, displacement_thickness, momentum_thickness
  end type

  type, bind(c) :: wmles_joined_layer
    real(c_double) :: shape_factor, displacement_thickness, momentum_thickness
    real(c_double) :: inner_velocity_integral, inner_square_integral
    type(wmles_wall_solution) :: wall
  end type

  interface
    integer(c_int) function wmles_wall_create(name, options, model) bind(c)
      import
      character(kind=c_char), intent(in) :: name(*)
      character(kind=c_char), intent(in), optional :: options(*)
      type(c_ptr), intent(out) :: model
    end function

    subroutine wmles_wall_destroy(model) bind(c)
      import
      type(c_ptr), value :: model
    end subroutine

    integer(c_int) function wmles_wall_solve(model, velocity, conditions, solution) bind(c)
      import
      type(c_ptr), value :: model
      real(c_double), value :: velocity
      type(wmles_wall_conditions), intent(in) :: conditions
      type(wmles_wall_solution), intent(out) :: solution
    end function

    integer(c_int) function wmles_wall_join(model, outer, conditions, layer) bind(c)
      import
      type(c_ptr), value :: model
      type(wmles_outer_layer), intent(in) :: outer
      type(wmles_wall_conditions), intent(in) :: conditions
      type(wmles_joined_layer), intent(out) :: layer
    end function

    integer(c_int) function wmles_wall_stress(model, count, viscosity, speed, height, &
        shape_factor, thickness, pressure_gradient, displacement_thickness, stress) bind(c)
      import
      type(c_ptr), value :: model
      integer(c_size_t), value :: count
      real(c_double), value :: viscosity
      real(c_double), intent(in) :: speed(*), height(*)
      real(c_double), intent(in), optional :: shape_factor(*), thickness(*)
      real(c_double), intent(in), optional :: pressure_gradient(*), displacement_thickness(*)
      real(c_double), intent(out) :: stress(*)
    end function

    integer(c_int) function wmles_wall_stress_single(model, count, viscosity, speed, height, &
        shape_factor, thickness, pressure_gradient, displacement_thickness, stress) bind(c)
      import
      type(c_ptr), value :: model
      integer(c_size_t), value :: count
      real(c_double), value :: viscosity
      real(c_float), intent(in) :: speed(*), height(*)
      real(c_float), intent(in), optional :: shape_factor(*), thickness(*)
      real(c_float), intent(in), optional :: pressure_gradient(*), displacement_thickness(*)
      real(c_float), intent(out) :: stress(*)
    end function

    integer(c_int) function wmles_wall_state_size(model) bind(c)
      import
      type(c_ptr), value :: model
    end function

    integer(c_int) function wmles_wall_shear(model, count, viscosity, elapsed, velocity, height, &
        shape_factor, thickness, pressure_gradient, displacement_thickness, state, stress) bind(c)
      import
      type(c_ptr), value :: model
      integer(c_size_t), value :: count
      real(c_double), value :: viscosity, elapsed
      real(c_double), intent(in) :: velocity(count, 2), height(*)
      real(c_double), intent(in), optional :: shape_factor(*), thickness(*)
      real(c_double), intent(in), optional :: pressure_gradient(count, 2), displacement_thickness(*)
      real(c_double), intent(inout), optional :: state(count, *)
      real(c_double), intent(out) :: stress(count, 2)
    end function

    integer(c_int) function wmles_wall_surface_stress(model, count, viscosity, speed, height, &
        shape_factor, thickness, pressure_gradient, displacement_thickness, roughness, &
        transpiration, stress) bind(c)
      import
      type(c_ptr), value :: model
      integer(c_size_t), value :: count
      real(c_double), value :: viscosity
      real(c_double), intent(in) :: speed(*), height(*)
      real(c_double), intent(in), optional :: shape_factor(*), thickness(*)
      real(c_double), intent(in), optional :: pressure_gradient(*), displacement_thickness(*)
      real(c_double), intent(in), optional :: roughness(*), transpiration(*)
      real(c_double), intent(out) :: stress(*)
    end function

    integer(c_int) function wmles_thermal_create(model, prandtl, thermal) bind(c)
      import
      type(c_ptr), value :: model
      real(c_double), value :: prandtl
      type(c_ptr), intent(out) :: thermal
    end function

    subroutine wmles_thermal_destroy(thermal) bind(c)
      import
      type(c_ptr), value :: thermal
    end subroutine

    integer(c_int) function wmles_thermal_conductance(thermal, count, viscosity, speed, height, &
        shape_factor, thickness, pressure_gradient, displacement_thickness, roughness, &
        transpiration, conductance) bind(c)
      import
      type(c_ptr), value :: thermal
      integer(c_size_t), value :: count
      real(c_double), value :: viscosity
      real(c_double), intent(in) :: speed(*), height(*)
      real(c_double), intent(in), optional :: shape_factor(*), thickness(*)
      real(c_double), intent(in), optional :: pressure_gradient(*), displacement_thickness(*)
      real(c_double), intent(in), optional :: roughness(*), transpiration(*)
      real(c_double), intent(out) :: conductance(*)
    end function
  end interface

contains

  ! wmles_wall_error, as a Fortran string.
  function wmles_wall_message() result(message)
    character(:), allocatable :: message
    interface
      type(c_ptr) function wmles_wall_error() bind(c)
        import
      end function
    end interface
    character(kind=c_char), pointer :: letters(:)

    call c_f_pointer(wmles_wall_error(), letters, [huge(1)])
    message = ""
    do while (letters(len(message) + 1) /= c_null_char)
      message = message//letters(len(message) + 1)
    end do
  end function

end module
