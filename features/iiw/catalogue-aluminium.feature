@clause-3.2
Feature: The catalogue of details, in aluminium
  Every variant, on and beside each of its limits. A class that is unknown is not classified.

  Background:
    Given the standard "iiw@2008"
    And a location with:
      | material       | {group: aluminium, yield_strength: 240} |
      | thickness      | 30                                      |
      | weld           | {crack_site: toe}                       |
      | iiw            | {gamma_M: 1}                            |
      | loading.normal | {max: 10, min: 0, cycles: 1e6}          |

  Scenario: Unwelded parts
    Then these variations hold:
      | iiw.normal.detail | geometry                 | changes                                   | -> normal.fat | -> normal.thickness_exponent |
      | "111"             |                          | weld = none                               | 71            | 0.1                          |
      | "111"             |                          | material.alloy_series = 7xxx; weld = none | 80            | 0.1                          |
      | "121"             |                          | weld = none                               | unknown       |                              |
      | "122"             |                          | weld = none                               | 40            | 0.1                          |
      | "123"             |                          | weld = none                               | unknown       |                              |
      | "124"             | {edge_notch_depth: 0.5}  | weld = none                               | unknown       |                              |
      | "124"             | {edge_notch_depth: 0.51} | weld = none                               | unknown       |                              |

  Scenario: Transverse butt welds
    Then these variations hold:
      | iiw.normal.detail | geometry                      | changes         | -> normal.fat | -> normal.thickness_exponent |
      | "211"             |                               |                 | 45            | 0.1                          |
      | "212"             | {cap_height: 2.99}            |                 | 36            | 0.2                          |
      | "212"             | {cap_height: 3}               |                 | unknown       |                              |
      | "213"             | {toe_angle: 50}               |                 | 32            | 0.2                          |
      | "213"             | {toe_angle: 50.1}             |                 | 25            | 0.2                          |
      | "214"             |                               |                 | 28            | 0.2                          |
      | "215"             | {backing_edge_distance: 10}   |                 | 22            | 0.2                          |
      | "215"             | {backing_edge_distance: 10.1} |                 | 25            | 0.2                          |
      | "216"             | {root_inspected: true}        |                 | 28            | 0.2                          |
      | "216"             | {root_inspected: false}       |                 | 12            | 0.2                          |
      | "217"             |                               |                 | 12            | 0                            |
      | "221"             | {taper_slope: 0.2}            |                 | 45            | 0.1                          |
      | "221"             | {taper_slope: 0.201}          |                 | 40            | 0.1                          |
      | "221"             | {taper_slope: 0.333}          |                 | 40            | 0.1                          |
      | "221"             | {taper_slope: 0.334}          |                 | 32            | 0.1                          |
      | "221"             | {taper_slope: 0.5}            |                 | 32            | 0.1                          |
      | "221"             | {taper_slope: 0.501}          |                 | unknown       |                              |
      | "222"             | {taper_slope: 0.2}            |                 | 32            | 0.2                          |
      | "222"             | {taper_slope: 0.201}          |                 | 28            | 0.2                          |
      | "222"             | {taper_slope: 0.333}          |                 | 28            | 0.2                          |
      | "222"             | {taper_slope: 0.334}          |                 | 25            | 0.2                          |
      | "222"             | {taper_slope: 0.5}            |                 | 25            | 0.2                          |
      | "222"             | {taper_slope: 0.501}          |                 | unknown       |                              |
      | "223"             | {taper_slope: 0.2}            |                 | 25            | 0.2                          |
      | "223"             | {taper_slope: 0.201}          |                 | 22            | 0.2                          |
      | "223"             | {taper_slope: 0.333}          |                 | 22            | 0.2                          |
      | "223"             | {taper_slope: 0.334}          |                 | 20            | 0.2                          |
      | "223"             | {taper_slope: 0.5}            |                 | 20            | 0.2                          |
      | "223"             | {taper_slope: 0.501}          |                 | unknown       |                              |
      | "224"             |                               |                 | 22            | 0.2                          |
      | "225"             |                               |                 | 22            | 0.2                          |
      | "226"             |                               |                 | 40            | 0.1                          |
      | "231"             |                               |                 | 28            | 0.1                          |
      | "232"             | {root_inspected: true}        |                 | 28            | 0.2                          |
      | "232"             | {root_inspected: false}       |                 | 12            | 0.2                          |
      | "233"             |                               |                 | 28            | 0.2                          |
      | "234"             | {root_inspected: true}        | thickness = 8   | 25            |                              |
      | "234"             | {root_inspected: true}        | thickness = 7.9 | 22            |                              |
      | "234"             | {root_inspected: false}       |                 | 12            | 0.2                          |
      | "241"             |                               |                 | 40            | 0.1                          |
      | "242"             |                               |                 | 36            | 0.2                          |
      | "243"             |                               |                 | 32            | 0.1                          |
      | "244"             |                               |                 | 28            | 0.2                          |
      | "245"             |                               |                 | 20            | 0.2                          |

  Scenario: Longitudinal welds
    Then these variations hold:
      | iiw.normal.detail | geometry                                       | changes | -> normal.fat | -> normal.thickness_exponent | -> normal.catalogue_aluminium_fat |
      | "311"             | {stop_start: true}                             |         | 36            | 0.1                          | 36                                |
      | "311"             | {stop_start: false}                            |         | 50            | 0.1                          | 50                                |
      | "312"             |                                                |         | 50            | 0.1                          | 50                                |
      | "313"             | {stop_start: true}                             |         | 36            | 0.1                          | 36                                |
      | "313"             | {stop_start: false}                            |         | 45            | 0.1                          | 45                                |
      | "321"             |                                                |         | 50            | 0.1                          | 50                                |
      | "322"             |                                                |         | 40            | 0.1                          | 40                                |
      | "323"             |                                                |         | 36            | 0.1                          | 36                                |
      | "324"             | {web_shear_ratio: 0}                           |         | 32            | 0.1                          | 32                                |
      | "324"             | {web_shear_ratio: 0.001}                       |         | 28            | 0.1                          | 28                                |
      | "324"             | {web_shear_ratio: 0.1}                         |         | 28            | 0.1                          | 28                                |
      | "324"             | {web_shear_ratio: 0.2}                         |         | 25.6          | 0.1                          | 28                                |
      | "324"             | {web_shear_ratio: 0.201}                       |         | 25            | 0.1                          | 25                                |
      | "324"             | {web_shear_ratio: 0.3}                         |         | 22.4          | 0.1                          | 25                                |
      | "324"             | {web_shear_ratio: 0.301}                       |         | 22            | 0.1                          | 22                                |
      | "324"             | {web_shear_ratio: 0.4}                         |         | 19.2          | 0.1                          | 22                                |
      | "324"             | {web_shear_ratio: 0.401}                       |         | 19.168        | 0.1                          | 20                                |
      | "324"             | {web_shear_ratio: 0.5}                         |         | 16            | 0.1                          | 20                                |
      | "324"             | {web_shear_ratio: 0.501}                       |         | 15.968        | 0.1                          | 18                                |
      | "324"             | {web_shear_ratio: 0.6}                         |         | 14            | 0.1                          | 18                                |
      | "324"             | {web_shear_ratio: 0.601}                       |         | 14            | 0.1                          | 16                                |
      | "324"             | {web_shear_ratio: 0.7}                         |         | 14            | 0.1                          | 16                                |
      | "324"             | {web_shear_ratio: 0.701}                       |         | 14            | 0.1                          | 14                                |
      | "325"             | {cope_hole_ratio: 0.4, web_shear_ratio: 0}     |         | 28            | 0.1                          | 28                                |
      | "325"             | {cope_hole_ratio: 0.4, web_shear_ratio: 0.001} |         | 25            | 0.1                          | 25                                |
      | "325"             | {cope_hole_ratio: 0.4, web_shear_ratio: 0.1}   |         | 25            | 0.1                          | 25                                |
      | "325"             | {cope_hole_ratio: 0.4, web_shear_ratio: 0.2}   |         | 22.4          | 0.1                          | 25                                |
      | "325"             | {cope_hole_ratio: 0.4, web_shear_ratio: 0.201} |         | 22            | 0.1                          | 22                                |
      | "325"             | {cope_hole_ratio: 0.4, web_shear_ratio: 0.3}   |         | 19.6          | 0.1                          | 22                                |
      | "325"             | {cope_hole_ratio: 0.4, web_shear_ratio: 0.301} |         | 19.572        | 0.1                          | 20                                |
      | "325"             | {cope_hole_ratio: 0.4, web_shear_ratio: 0.4}   |         | 16.8          | 0.1                          | 20                                |
      | "325"             | {cope_hole_ratio: 0.4, web_shear_ratio: 0.401} |         | 16.772        | 0.1                          | 18                                |
      | "325"             | {cope_hole_ratio: 0.4, web_shear_ratio: 0.5}   |         | 14            | 0.1                          | 18                                |
      | "325"             | {cope_hole_ratio: 0.4, web_shear_ratio: 0.501} |         | 14            | 0.1                          | 16                                |
      | "325"             | {cope_hole_ratio: 0.4, web_shear_ratio: 0.6}   |         | 14            | 0.1                          | 16                                |
      | "325"             | {cope_hole_ratio: 0.4, web_shear_ratio: 0.601} |         | 14            | 0.1                          | 14                                |
      | "325"             | {cope_hole_ratio: 0.401, web_shear_ratio: 0}   |         | unknown       |                              |                                   |
      | "331"             |                                                |         | unknown       |                              |                                   |
      | "332"             |                                                |         | unknown       |                              |                                   |

  Scenario: Cruciform and T-joints
    Then these variations hold:
      | iiw.normal.detail | geometry                | changes         | -> normal.fat | -> normal.thickness_exponent |
      | "411"             |                         |                 | 28            | 0.2                          |
      | "412"             |                         |                 | 25            | 0.3                          |
      | "413"             |                         |                 | 22            | 0.3                          |
      | "414"             |                         |                 | 12            | 0                            |
      | "415"             | {root_inspected: true}  |                 | 25            | 0.3                          |
      | "415"             | {root_inspected: false} |                 | 12            | 0                            |
      | "416"             |                         |                 | 25            | 0                            |
      | "421"             |                         |                 | 12            | 0                            |
      | "422"             |                         | thickness = 8   | 20            |                              |
      | "422"             |                         | thickness = 8.1 | 22            |                              |
      | "422"             |                         | thickness = 30  | 22            | 0.3                          |
      | "423"             |                         | thickness = 8   | 14            |                              |
      | "423"             |                         | thickness = 8.1 | 16            |                              |
      | "423"             |                         | thickness = 30  | 16            | 0                            |
      | "424"             |                         | thickness = 8   | 18            |                              |
      | "424"             |                         | thickness = 8.1 | 20            |                              |
      | "424"             |                         | thickness = 30  | 20            | 0.3                          |
      | "425"             |                         | thickness = 8   | 14            |                              |
      | "425"             |                         | thickness = 8.1 | 16            |                              |
      | "425"             |                         | thickness = 30  | 16            | 0                            |
      | "431"             |                         |                 | unknown       |                              |

  Scenario: Attachments
    Then these variations hold:
      | iiw.normal.detail | geometry                                                                                                        | changes | -> normal.fat | -> normal.thickness_exponent |
      | "511"             | {attachment_thickness: 30, toe_ground: true}                                                                    |         | 36            | 0.2                          |
      | "511"             | {attachment_thickness: 30, toe_ground: false}                                                                   |         | 28            | 0.3                          |
      | "511"             | {attachment_thickness: 30.1, toe_ground: true}                                                                  |         | 25            | 0.3                          |
      | "512"             | {attachment_thickness: 30, toe_ground: true}                                                                    |         | 36            | 0.2                          |
      | "512"             | {attachment_thickness: 30, toe_ground: false}                                                                   |         | 28            | 0.3                          |
      | "512"             | {attachment_thickness: 30.1, toe_ground: true}                                                                  |         | 25            | 0.3                          |
      | "513"             | {attachment_length: 50}                                                                                         |         | 28            | 0.3                          |
      | "513"             | {attachment_length: 50.1}                                                                                       |         | 25            | 0.3                          |
      | "513"             | {attachment_length: 120}                                                                                        |         | 25            | 0.3                          |
      | "513"             | {attachment_length: 150}                                                                                        |         | 25            | 0.3                          |
      | "513"             | {attachment_length: 150.1}                                                                                      |         | 20            | 0.3                          |
      | "513"             | {attachment_length: 300}                                                                                        |         | 20            | 0.3                          |
      | "513"             | {attachment_length: 300.1}                                                                                      |         | 18            | 0.3                          |
      | "514"             |                                                                                                                 |         | 25            | 0.3                          |
      | "515"             |                                                                                                                 |         | 16            | 0                            |
      | "521"             | {attachment_length: 49.9}                                                                                       |         | 28            | 0.3                          |
      | "521"             | {attachment_length: 50}                                                                                         |         | 25            | 0.3                          |
      | "521"             | {attachment_length: 149.9}                                                                                      |         | 25            | 0.3                          |
      | "521"             | {attachment_length: 150}                                                                                        |         | 20            | 0.3                          |
      | "521"             | {attachment_length: 299.9}                                                                                      |         | 20            | 0.3                          |
      | "521"             | {attachment_length: 300}                                                                                        |         | 18            | 0.3                          |
      | "522"             | {attachment_thickness: 10, nose_height: 19.9, transition_radius: 150.1}                                         |         | 32            | 0.2                          |
      | "522"             | {attachment_thickness: 10, nose_height: 20, transition_radius: 150.1}                                           |         | unknown       |                              |
      | "522"             | {attachment_thickness: 15, nose_height: 25, transition_radius: 150.1}                                           |         | 32            | 0.2                          |
      | "522"             | {attachment_thickness: 15, nose_height: 25.1, transition_radius: 150.1}                                         |         | unknown       |                              |
      | "522"             | {attachment_thickness: 10, nose_height: 10, transition_radius: 150}                                             |         | unknown       |                              |
      | "523"             | {attachment_thickness: 10, nose_height: 10, end_shape: radius, transition_radius: 50.1, attachment_height: 100} |         | 25            | 0.3                          |
      | "523"             | {attachment_thickness: 10, nose_height: 10, end_shape: radius, transition_radius: 50, attachment_height: 100}   |         | 20            | 0.3                          |
      | "523"             | {attachment_thickness: 10, nose_height: 10, end_shape: snipe, snipe_angle: 19.9}                                |         | 25            | 0.3                          |
      | "523"             | {attachment_thickness: 10, nose_height: 10, end_shape: snipe, snipe_angle: 20}                                  |         | 20            | 0.3                          |
      | "523"             | {attachment_thickness: 10, nose_height: 20, end_shape: snipe, snipe_angle: 10}                                  |         | unknown       |                              |
      | "524"             | {attachment_thickness: 10, nose_height: 10, end_shape: radius, transition_radius: 50.1, attachment_height: 100} |         | 18            | 0.1                          |
      | "524"             | {attachment_thickness: 10, nose_height: 10, end_shape: radius, transition_radius: 50, attachment_height: 100}   |         | 16            | 0.1                          |
      | "524"             | {attachment_thickness: 10, nose_height: 10, end_shape: snipe, snipe_angle: 19.9}                                |         | 18            | 0.1                          |
      | "524"             | {attachment_thickness: 10, nose_height: 10, end_shape: snipe, snipe_angle: 20}                                  |         | 16            | 0.1                          |
      | "524"             | {attachment_thickness: 10, nose_height: 20, end_shape: snipe, snipe_angle: 10}                                  |         | unknown       |                              |
      | "525"             | {attachment_length: 149.9}                                                                                      |         | 18            | 0.1                          |
      | "525"             | {attachment_length: 150}                                                                                        |         | 16            | 0.1                          |
      | "525"             | {attachment_length: 299.9}                                                                                      |         | 16            | 0.1                          |
      | "525"             | {attachment_length: 300}                                                                                        |         | 14            | 0.1                          |
      | "526"             | {transition_radius: 150.1, width: 1000}                                                                         |         | 36            | 0.1                          |
      | "526"             | {transition_radius: 150, width: 1000}                                                                           |         | 22            | 0.1                          |
      | "526"             | {transition_radius: 150, width: 600}                                                                            |         | 28            | 0.1                          |
      | "526"             | {transition_radius: 100.1, width: 300}                                                                          |         | 36            | 0.1                          |
      | "526"             | {transition_radius: 100, width: 300}                                                                            |         | 28            | 0.1                          |
      | "526"             | {transition_radius: 50.1, width: 300}                                                                           |         | 28            | 0.1                          |
      | "526"             | {transition_radius: 50, width: 300}                                                                             |         | 22            | 0.1                          |
      | "531"             | {attachment_length: 99.9}                                                                                       |         | 28            | 0.3                          |
      | "531"             | {attachment_length: 100}                                                                                        |         | unknown       |                              |

  Scenario: Lap joints
    Then these variations hold:
      | iiw.normal.detail | geometry                                                         | changes                | -> normal.fat | -> normal.thickness_exponent |
      | "611"             |                                                                  |                        | 22            | 0.3                          |
      | "611"             |                                                                  | weld.crack_site = root | 16            | 0                            |
      | "612"             |                                                                  |                        | 18            | 0.3                          |
      | "612"             |                                                                  | weld.crack_site = root | 18            | 0                            |
      | "613"             | {attachment_thickness: 10, nose_height: 10, member_shape: flat}  |                        | 22            | 0.3                          |
      | "613"             | {attachment_thickness: 10, nose_height: 10, member_shape: bulb}  |                        | 20            | 0.3                          |
      | "613"             | {attachment_thickness: 10, nose_height: 10, member_shape: angle} |                        | 18            | 0.3                          |
      | "613"             | {attachment_thickness: 10, nose_height: 20, member_shape: flat}  |                        | unknown       |                              |
      | "614"             |                                                                  |                        | 22            | 0.3                          |
      | "614"             |                                                                  | weld.crack_site = root | 12            | 0                            |

  Scenario: Reinforcements
    Then these variations hold:
      | iiw.normal.detail | geometry                      | changes          | -> normal.fat | -> normal.thickness_exponent |
      | "711"             | {cover_plate_thickness: 24}   |                  | 20            | 0.3                          |
      | "711"             | {cover_plate_thickness: 24.1} |                  | 18            | 0.3                          |
      | "711"             | {cover_plate_thickness: 45}   |                  | 18            | 0.3                          |
      | "711"             | {cover_plate_thickness: 45.1} |                  | 16            | 0.3                          |
      | "712"             | {cover_plate_thickness: 24}   |                  | 28            | 0.2                          |
      | "712"             | {cover_plate_thickness: 24.1} |                  | 25            | 0.2                          |
      | "712"             | {cover_plate_thickness: 45}   |                  | 25            | 0.2                          |
      | "712"             | {cover_plate_thickness: 45.1} |                  | 22            | 0.2                          |
      | "721"             |                               | thickness = 24.9 | 20            |                              |
      | "721"             |                               | thickness = 25   | unknown       |                              |
      | "731"             | {toe_ground: true}            |                  | 32            | 0.2                          |
      | "731"             | {toe_ground: false}           |                  | 25            | 0.3                          |

  Scenario: Flanges and nozzles
    Then these variations hold:
      | iiw.normal.detail | geometry | changes                | -> normal.fat | -> normal.thickness_exponent |
      | "811"             |          |                        | 25            | 0.3                          |
      | "812"             |          |                        | 22            | 0.3                          |
      | "812"             |          | weld.crack_site = root | 12            | 0                            |
      | "821"             |          |                        | 25            | 0.3                          |
      | "822"             |          |                        | 22            | 0.3                          |
      | "831"             |          |                        | 28            | 0.3                          |
      | "832"             |          |                        | 25            | 0.3                          |
      | "832"             |          | weld.crack_site = root | 12            | 0                            |
      | "841"             |          |                        | 25            | 0.3                          |
      | "842"             |          |                        | 22            | 0.3                          |

  Scenario: Tubular joints
    Then these variations hold:
      | iiw.normal.detail | geometry            | changes          | -> normal.fat | -> normal.thickness_exponent |
      | "911"             |                     |                  | 22            | 0.2                          |
      | "912"             |                     |                  | 22            | 0.2                          |
      | "913"             |                     |                  | 18            | 0                            |
      | "921"             | {toe_ground: true}  |                  | 32            | 0.2                          |
      | "921"             | {toe_ground: false} |                  | 25            | 0.3                          |
      | "931"             | {diameter: 199}     | thickness = 19.9 | 18            |                              |
      | "931"             | {diameter: 200}     | thickness = 19.9 | unknown       |                              |
      | "931"             | {diameter: 199}     | thickness = 20   | unknown       |                              |
      | "932"             | {diameter: 199}     | thickness = 19.9 | 18            |                              |
      | "932"             | {diameter: 200}     | thickness = 19.9 | 14            |                              |
      | "932"             | {diameter: 199}     | thickness = 20   | 14            |                              |
      | "932"             | {diameter: 200}     |                  | 14            | 0.3                          |

  Scenario: Shear
    Given the changes loading.normal = ; loading.shear = {max: 10, min: 0, cycles: 1e6}
    Then these variations hold:
      | iiw.shear.detail | geometry | changes | -> shear.fat | -> shear.thickness_exponent |
      | "S1"             |          |         | 36           | 0                           |
      | "S2"             |          |         | 28           | 0                           |

  Scenario: Hot-spot stress
    Given "approach" is set to hot-spot
    Then these variations hold:
      | iiw.normal.detail | geometry                   | changes | -> normal.fat | -> normal.thickness_exponent |
      | "HS1"             |                            |         | 40            | 0.2                          |
      | "HS2"             |                            |         | 40            | 0.3                          |
      | "HS3"             |                            |         | 40            | 0.3                          |
      | "HS4"             |                            |         | 40            | 0.3                          |
      | "HS5"             |                            |         | 40            | 0.3                          |
      | "HS6"             |                            |         | 36            | 0.3                          |
      | "HS7"             |                            |         | 36            | 0.3                          |
      | "HS8"             | {attachment_length: 100}   |         | 40            | 0.1                          |
      | "HS8"             | {attachment_length: 100.1} |         | unknown       |                              |
      | "HS9"             | {attachment_length: 100}   |         | unknown       |                              |
      | "HS9"             | {attachment_length: 100.1} |         | 36            | 0.1                          |
