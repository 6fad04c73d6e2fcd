// Written by `methodic build`. Do not edit.
globalThis.methodicUnits = {
  atoms: {"m":["1",{"m":1},""],"kg":["1",{"kg":1},""],"s":["1",{"s":1},""],"K":["1",{"K":1},""],"mol":["1",{"mol":1},""],"A":["1",{"A":1},""],"cd":["1",{"cd":1},""],"yr":["1",{"yr":1},""],"scf":["1",{"scf":1},""],"Nm3":["1",{"Nm3":1},""],"Sm3":["1",{"Sm3":1},""],"rev":["1",{"rev":1},""],"dB":["1",{"dB":1},""],"%":["1/100",{},"share"],"permille":["1/1000",{},"share"],"ppm":["1/1000000",{},"share"],"ppb":["1/1000000000",{},"share"],"vol%":["1/100",{},"share by volume"],"mol%":["1/100",{},"share by volume"],"ppmv":["1/1000000",{},"share by volume"],"ppbv":["1/1000000000",{},"share by volume"],"wt%":["1/100",{},"share by mass"],"ppmw":["1/1000000",{},"share by mass"],"ppbw":["1/1000000000",{},"share by mass"],"rad":["1",{},"angle"],"deg":["176855943800711/10133099161583616",{},"angle"],"arcmin":["176855943800711/607985949695016960",{},"angle"],"arcsec":["176855943800711/36479156981701017600",{},"angle"],"dBA":["1",{"dB":1},""],"in":["127/5000",{"m":1},""],"ft":["381/1250",{"m":1},""],"yd":["1143/1250",{"m":1},""],"mi":["201168/125",{"m":1},""],"thou":["127/5000000",{"m":1},""],"nmi":["1852",{"m":1},""],"acre":["316160658/78125",{"m":2},""],"ha":["10000",{"m":2},""],"sf":["145161/1562500",{"m":2},""],"L":["1/1000",{"m":3},""],"cc":["1/1000000",{"m":3},""],"cy":["1493271207/1953125000",{"m":3},""],"gal":["473176473/125000000000",{"m":3},""],"kgal":["473176473/125000000",{"m":3},""],"MMgal":["473176473/125000",{"m":3},""],"bbl":["9936705933/62500000000",{"m":3},""],"kbbl":["9936705933/62500000",{"m":3},""],"MMbbl":["9936705933/62500",{"m":3},""],"acf":["55306341/1953125000",{"m":3},""],"kacf":["55306341/1953125",{"m":3},""],"MMacf":["442450728/15625",{"m":3},""],"kscf":["1000",{"scf":1},""],"MMscf":["1000000",{"scf":1},""],"kNm3":["1000",{"Nm3":1},""],"min":["60",{"s":1},""],"hr":["3600",{"s":1},""],"day":["86400",{"s":1},""],"week":["604800",{"s":1},""],"month":["1/12",{"yr":1},""],"Hz":["1",{"s":-1},"frequency"],"rpm":["1/60",{"rev":1,"s":-1},""],"mph":["1397/3125",{"m":1,"s":-1},""],"fps":["381/1250",{"m":1,"s":-1},""],"fpm":["127/25000",{"m":1,"s":-1},""],"knot":["463/900",{"m":1,"s":-1},""],"gpm":["157725491/2500000000000",{"m":3,"s":-1},""],"gph":["157725491/150000000000000",{"m":3,"s":-1},""],"gpd":["157725491/3600000000000000",{"m":3,"s":-1},""],"mgd":["157725491/3600000000",{"m":3,"s":-1},""],"bpd":["1104078437/600000000000000",{"m":3,"s":-1},""],"Lpm":["1/60000",{"m":3,"s":-1},""],"cfs":["55306341/1953125000",{"m":3,"s":-1},""],"cfm":["18435447/39062500000",{"m":3,"s":-1},""],"cfh":["6145149/781250000000",{"m":3,"s":-1},""],"acfm":["18435447/39062500000",{"m":3,"s":-1},""],"kacfm":["18435447/39062500",{"m":3,"s":-1},""],"scfm":["1/60",{"s":-1,"scf":1},""],"scfh":["1/3600",{"s":-1,"scf":1},""],"scfd":["1/86400",{"s":-1,"scf":1},""],"MMscfd":["625/54",{"s":-1,"scf":1},""],"g":["1/1000",{"kg":1},""],"lb":["45359237/100000000",{"kg":1},""],"klb":["45359237/100000",{"kg":1},""],"oz":["45359237/1600000000",{"kg":1},""],"gr":["6479891/100000000000",{"kg":1},""],"slug":["8896443230521/609600000000",{"kg":1},""],"ton":["45359237/50000",{"kg":1},""],"long_ton":["317514659/312500",{"kg":1},""],"tonne":["1000",{"kg":1},""],"Mt":["1000000000",{"kg":1},""],"Gt":["1000000000000",{"kg":1},""],"lbmol":["45359237/100000",{"mol":1},""],"N":["1",{"kg":1,"m":1,"s":-2},""],"kgf":["196133/20000",{"kg":1,"m":1,"s":-2},""],"lbf":["8896443230521/2000000000000",{"kg":1,"m":1,"s":-2},""],"kip":["8896443230521/2000000000",{"kg":1,"m":1,"s":-2},""],"plf":["8896443230521/609600000000",{"kg":1,"s":-2},""],"klf":["8896443230521/609600000",{"kg":1,"s":-2},""],"Pa":["1",{"kg":1,"m":-1,"s":-2},""],"bar":["100000",{"kg":1,"m":-1,"s":-2},""],"atm":["101325",{"kg":1,"m":-1,"s":-2},"absolute pressure"],"torr":["20265/152",{"kg":1,"m":-1,"s":-2},""],"psi":["8896443230521/1290320000",{"kg":1,"m":-1,"s":-2},""],"ksi":["8896443230521/1290320",{"kg":1,"m":-1,"s":-2},""],"psid":["8896443230521/1290320000",{"kg":1,"m":-1,"s":-2},"difference"],"psf":["8896443230521/185806080000",{"kg":1,"m":-1,"s":-2},""],"ksf":["8896443230521/185806080",{"kg":1,"m":-1,"s":-2},""],"pcf":["8896443230521/56633693184",{"kg":1,"m":-2,"s":-2},""],"kcf":["1112055403815125/7079211648",{"kg":1,"m":-2,"s":-2},""],"psia":["8896443230521/1290320000",{"kg":1,"m":-1,"s":-2},"absolute pressure"],"bara":["100000",{"kg":1,"m":-1,"s":-2},"absolute pressure"],"kPaa":["1000",{"kg":1,"m":-1,"s":-2},"absolute pressure"],"MPaa":["1000000",{"kg":1,"m":-1,"s":-2},"absolute pressure"],"inH2O":["24908891/100000",{"kg":1,"m":-1,"s":-2},""],"ftH2O":["74726673/25000",{"kg":1,"m":-1,"s":-2},""],"mmH2O":["196133/20000",{"kg":1,"m":-1,"s":-2},""],"cmH2O":["196133/2000",{"kg":1,"m":-1,"s":-2},""],"mH2O":["196133/20",{"kg":1,"m":-1,"s":-2},""],"mmHg":["26664477483/200000000",{"kg":1,"m":-1,"s":-2},""],"inHg":["3386388640341/1000000000",{"kg":1,"m":-1,"s":-2},""],"J":["1",{"kg":1,"m":2,"s":-2},""],"Wh":["3600",{"kg":1,"m":2,"s":-2},"real power"],"eV":["801088317/5000000000000000000000000000",{"kg":1,"m":2,"s":-2},""],"cal":["10467/2500",{"kg":1,"m":2,"s":-2},""],"cal_th":["523/125",{"kg":1,"m":2,"s":-2},""],"Btu":["52752792631/50000000",{"kg":1,"m":2,"s":-2},""],"kBtu":["52752792631/50000",{"kg":1,"m":2,"s":-2},""],"MMBtu":["52752792631/50",{"kg":1,"m":2,"s":-2},""],"TBtu":["1055055852620000",{"kg":1,"m":2,"s":-2},""],"quad":["1055055852620000000",{"kg":1,"m":2,"s":-2},""],"therm":["52752792631/500",{"kg":1,"m":2,"s":-2},""],"Dth":["52752792631/50",{"kg":1,"m":2,"s":-2},""],"toe":["41868000000",{"kg":1,"m":2,"s":-2},""],"W":["1",{"kg":1,"m":2,"s":-3},"real power"],"We":["1",{"kg":1,"m":2,"s":-3},"electric power"],"Wth":["1",{"kg":1,"m":2,"s":-3},"thermal power"],"Wp":["1",{"kg":1,"m":2,"s":-3},""],"hp":["37284993579113511/50000000000000",{"kg":1,"m":2,"s":-3},"real power"],"metric_hp":["588399/800",{"kg":1,"m":2,"s":-3},""],"Btuh":["52752792631/180000000000",{"kg":1,"m":2,"s":-3},""],"MBH":["52752792631/180000000",{"kg":1,"m":2,"s":-3},""],"ton_refrigeration":["52752792631/15000000",{"kg":1,"m":2,"s":-3},""],"V":["1",{"A":-1,"kg":1,"m":2,"s":-3},""],"ohm":["1",{"A":-2,"kg":1,"m":2,"s":-3},""],"VA":["1",{"kg":1,"m":2,"s":-3},"apparent power"],"var":["1",{"kg":1,"m":2,"s":-3},"reactive power"],"Ah":["3600",{"A":1,"s":1},""],"coulomb":["1",{"A":1,"s":1},""],"farad":["1",{"A":2,"kg":-1,"m":-2,"s":4},""],"siemens":["1",{"A":2,"kg":-1,"m":-2,"s":3},""],"Wb":["1",{"A":-1,"kg":1,"m":2,"s":-2},""],"henry":["1",{"A":-2,"kg":1,"m":2,"s":-2},""],"tesla":["1",{"A":-1,"kg":1,"s":-2},""],"lm":["1",{"cd":1},""],"lx":["1",{"cd":1,"m":-2},""],"Bq":["1",{"s":-1},""],"Gy":["1",{"m":2,"s":-2},"absorbed dose"],"Sv":["1",{"m":2,"s":-2},"equivalent dose"],"cP":["1/1000",{"kg":1,"m":-1,"s":-1},""],"cSt":["1/1000000",{"m":2,"s":-1},""],"degR":["5/9",{"K":1},""],"delta_degF":["5/9",{"K":1},"difference"],"delta_degR":["5/9",{"K":1},"difference"],"delta_degC":["1",{"K":1},"difference"],"delta_K":["1",{"K":1},"difference"]},
  prefixed: {"am":[-18,"m"],"ag":[-18,"g"],"as":[-18,"s"],"aK":[-18,"K"],"amol":[-18,"mol"],"aA":[-18,"A"],"acd":[-18,"cd"],"arad":[-18,"rad"],"aL":[-18,"L"],"atonne":[-18,"tonne"],"aHz":[-18,"Hz"],"aN":[-18,"N"],"aPa":[-18,"Pa"],"abar":[-18,"bar"],"atorr":[-18,"torr"],"aJ":[-18,"J"],"aWh":[-18,"Wh"],"aeV":[-18,"eV"],"acal":[-18,"cal"],"acal_th":[-18,"cal_th"],"atoe":[-18,"toe"],"aW":[-18,"W"],"aWe":[-18,"We"],"aWth":[-18,"Wth"],"aWp":[-18,"Wp"],"aV":[-18,"V"],"aohm":[-18,"ohm"],"aVA":[-18,"VA"],"avar":[-18,"var"],"aAh":[-18,"Ah"],"aWb":[-18,"Wb"],"alm":[-18,"lm"],"alx":[-18,"lx"],"aBq":[-18,"Bq"],"aGy":[-18,"Gy"],"aSv":[-18,"Sv"],"al":[-18,"L"],"aWt":[-18,"Wth"],"aWel":[-18,"We"],"aVAr":[-18,"var"],"aVAR":[-18,"var"],"aOhm":[-18,"ohm"],"a\u03a9":[-18,"ohm"],"fm":[-15,"m"],"fg":[-15,"g"],"fs":[-15,"s"],"fK":[-15,"K"],"fmol":[-15,"mol"],"fA":[-15,"A"],"fcd":[-15,"cd"],"frad":[-15,"rad"],"fL":[-15,"L"],"ftonne":[-15,"tonne"],"fHz":[-15,"Hz"],"fN":[-15,"N"],"fPa":[-15,"Pa"],"fbar":[-15,"bar"],"ftorr":[-15,"torr"],"fJ":[-15,"J"],"fWh":[-15,"Wh"],"feV":[-15,"eV"],"fcal":[-15,"cal"],"fcal_th":[-15,"cal_th"],"ftoe":[-15,"toe"],"fW":[-15,"W"],"fWe":[-15,"We"],"fWth":[-15,"Wth"],"fWp":[-15,"Wp"],"fV":[-15,"V"],"fohm":[-15,"ohm"],"fVA":[-15,"VA"],"fvar":[-15,"var"],"fAh":[-15,"Ah"],"fWb":[-15,"Wb"],"flm":[-15,"lm"],"flx":[-15,"lx"],"fBq":[-15,"Bq"],"fGy":[-15,"Gy"],"fSv":[-15,"Sv"],"fl":[-15,"L"],"fWt":[-15,"Wth"],"fWel":[-15,"We"],"fVAr":[-15,"var"],"fVAR":[-15,"var"],"fOhm":[-15,"ohm"],"f\u03a9":[-15,"ohm"],"pm":[-12,"m"],"pg":[-12,"g"],"ps":[-12,"s"],"pK":[-12,"K"],"pmol":[-12,"mol"],"pA":[-12,"A"],"pcd":[-12,"cd"],"prad":[-12,"rad"],"pL":[-12,"L"],"ptonne":[-12,"tonne"],"pHz":[-12,"Hz"],"pN":[-12,"N"],"pPa":[-12,"Pa"],"pbar":[-12,"bar"],"ptorr":[-12,"torr"],"pJ":[-12,"J"],"pWh":[-12,"Wh"],"peV":[-12,"eV"],"pcal":[-12,"cal"],"pcal_th":[-12,"cal_th"],"ptoe":[-12,"toe"],"pW":[-12,"W"],"pWe":[-12,"We"],"pWth":[-12,"Wth"],"pWp":[-12,"Wp"],"pV":[-12,"V"],"pohm":[-12,"ohm"],"pVA":[-12,"VA"],"pvar":[-12,"var"],"pAh":[-12,"Ah"],"pWb":[-12,"Wb"],"plm":[-12,"lm"],"plx":[-12,"lx"],"pBq":[-12,"Bq"],"pGy":[-12,"Gy"],"pSv":[-12,"Sv"],"pl":[-12,"L"],"pWt":[-12,"Wth"],"pWel":[-12,"We"],"pVAr":[-12,"var"],"pVAR":[-12,"var"],"pOhm":[-12,"ohm"],"p\u03a9":[-12,"ohm"],"pC":[-12,"coulomb"],"pF":[-12,"farad"],"pS":[-12,"siemens"],"pT":[-12,"tesla"],"nm":[-9,"m"],"ng":[-9,"g"],"ns":[-9,"s"],"nK":[-9,"K"],"nmol":[-9,"mol"],"nA":[-9,"A"],"ncd":[-9,"cd"],"nrad":[-9,"rad"],"nL":[-9,"L"],"ntonne":[-9,"tonne"],"nHz":[-9,"Hz"],"nN":[-9,"N"],"nPa":[-9,"Pa"],"nbar":[-9,"bar"],"ntorr":[-9,"torr"],"nJ":[-9,"J"],"nWh":[-9,"Wh"],"neV":[-9,"eV"],"ncal":[-9,"cal"],"ncal_th":[-9,"cal_th"],"ntoe":[-9,"toe"],"nW":[-9,"W"],"nWe":[-9,"We"],"nWth":[-9,"Wth"],"nWp":[-9,"Wp"],"nV":[-9,"V"],"nohm":[-9,"ohm"],"nVA":[-9,"VA"],"nvar":[-9,"var"],"nAh":[-9,"Ah"],"nWb":[-9,"Wb"],"nlm":[-9,"lm"],"nlx":[-9,"lx"],"nBq":[-9,"Bq"],"nGy":[-9,"Gy"],"nSv":[-9,"Sv"],"nl":[-9,"L"],"nWt":[-9,"Wth"],"nWel":[-9,"We"],"nVAr":[-9,"var"],"nVAR":[-9,"var"],"nOhm":[-9,"ohm"],"n\u03a9":[-9,"ohm"],"nC":[-9,"coulomb"],"nF":[-9,"farad"],"nS":[-9,"siemens"],"nH":[-9,"henry"],"nT":[-9,"tesla"],"um":[-6,"m"],"ug":[-6,"g"],"us":[-6,"s"],"uK":[-6,"K"],"umol":[-6,"mol"],"uA":[-6,"A"],"ucd":[-6,"cd"],"urad":[-6,"rad"],"uL":[-6,"L"],"utonne":[-6,"tonne"],"uHz":[-6,"Hz"],"uN":[-6,"N"],"uPa":[-6,"Pa"],"ubar":[-6,"bar"],"utorr":[-6,"torr"],"uJ":[-6,"J"],"uWh":[-6,"Wh"],"ueV":[-6,"eV"],"ucal":[-6,"cal"],"ucal_th":[-6,"cal_th"],"utoe":[-6,"toe"],"uW":[-6,"W"],"uWe":[-6,"We"],"uWth":[-6,"Wth"],"uWp":[-6,"Wp"],"uV":[-6,"V"],"uohm":[-6,"ohm"],"uVA":[-6,"VA"],"uvar":[-6,"var"],"uAh":[-6,"Ah"],"uWb":[-6,"Wb"],"ulm":[-6,"lm"],"ulx":[-6,"lx"],"uBq":[-6,"Bq"],"uGy":[-6,"Gy"],"uSv":[-6,"Sv"],"ul":[-6,"L"],"uWt":[-6,"Wth"],"uWel":[-6,"We"],"uVAr":[-6,"var"],"uVAR":[-6,"var"],"uOhm":[-6,"ohm"],"u\u03a9":[-6,"ohm"],"uC":[-6,"coulomb"],"uF":[-6,"farad"],"uS":[-6,"siemens"],"uH":[-6,"henry"],"uT":[-6,"tesla"],"mm":[-3,"m"],"mg":[-3,"g"],"ms":[-3,"s"],"mK":[-3,"K"],"mmol":[-3,"mol"],"mA":[-3,"A"],"mcd":[-3,"cd"],"mrad":[-3,"rad"],"mL":[-3,"L"],"mtonne":[-3,"tonne"],"mHz":[-3,"Hz"],"mN":[-3,"N"],"mPa":[-3,"Pa"],"mbar":[-3,"bar"],"mtorr":[-3,"torr"],"mJ":[-3,"J"],"mWh":[-3,"Wh"],"meV":[-3,"eV"],"mcal":[-3,"cal"],"mcal_th":[-3,"cal_th"],"mtoe":[-3,"toe"],"mW":[-3,"W"],"mWe":[-3,"We"],"mWth":[-3,"Wth"],"mWp":[-3,"Wp"],"mV":[-3,"V"],"mohm":[-3,"ohm"],"mVA":[-3,"VA"],"mvar":[-3,"var"],"mAh":[-3,"Ah"],"mWb":[-3,"Wb"],"mlm":[-3,"lm"],"mlx":[-3,"lx"],"mBq":[-3,"Bq"],"mGy":[-3,"Gy"],"mSv":[-3,"Sv"],"ml":[-3,"L"],"mWt":[-3,"Wth"],"mWel":[-3,"We"],"mVAr":[-3,"var"],"mVAR":[-3,"var"],"mOhm":[-3,"ohm"],"m\u03a9":[-3,"ohm"],"mC":[-3,"coulomb"],"mF":[-3,"farad"],"mS":[-3,"siemens"],"mH":[-3,"henry"],"cm":[-2,"m"],"cg":[-2,"g"],"cs":[-2,"s"],"cK":[-2,"K"],"cmol":[-2,"mol"],"cA":[-2,"A"],"ccd":[-2,"cd"],"crad":[-2,"rad"],"cL":[-2,"L"],"ctonne":[-2,"tonne"],"cHz":[-2,"Hz"],"cN":[-2,"N"],"cPa":[-2,"Pa"],"cbar":[-2,"bar"],"ctorr":[-2,"torr"],"cJ":[-2,"J"],"cWh":[-2,"Wh"],"ceV":[-2,"eV"],"ccal":[-2,"cal"],"ccal_th":[-2,"cal_th"],"ctoe":[-2,"toe"],"cW":[-2,"W"],"cWe":[-2,"We"],"cWth":[-2,"Wth"],"cWp":[-2,"Wp"],"cV":[-2,"V"],"cohm":[-2,"ohm"],"cVA":[-2,"VA"],"cvar":[-2,"var"],"cAh":[-2,"Ah"],"cWb":[-2,"Wb"],"clm":[-2,"lm"],"clx":[-2,"lx"],"cBq":[-2,"Bq"],"cGy":[-2,"Gy"],"cSv":[-2,"Sv"],"cl":[-2,"L"],"cWt":[-2,"Wth"],"cWel":[-2,"We"],"cVAr":[-2,"var"],"cVAR":[-2,"var"],"cOhm":[-2,"ohm"],"c\u03a9":[-2,"ohm"],"dm":[-1,"m"],"dg":[-1,"g"],"ds":[-1,"s"],"dK":[-1,"K"],"dmol":[-1,"mol"],"dA":[-1,"A"],"dcd":[-1,"cd"],"drad":[-1,"rad"],"dL":[-1,"L"],"dtonne":[-1,"tonne"],"dHz":[-1,"Hz"],"dN":[-1,"N"],"dPa":[-1,"Pa"],"dbar":[-1,"bar"],"dtorr":[-1,"torr"],"dJ":[-1,"J"],"dWh":[-1,"Wh"],"deV":[-1,"eV"],"dcal":[-1,"cal"],"dcal_th":[-1,"cal_th"],"dtoe":[-1,"toe"],"dW":[-1,"W"],"dWe":[-1,"We"],"dWth":[-1,"Wth"],"dWp":[-1,"Wp"],"dV":[-1,"V"],"dohm":[-1,"ohm"],"dVA":[-1,"VA"],"dvar":[-1,"var"],"dAh":[-1,"Ah"],"dWb":[-1,"Wb"],"dlm":[-1,"lm"],"dlx":[-1,"lx"],"dBq":[-1,"Bq"],"dGy":[-1,"Gy"],"dSv":[-1,"Sv"],"dl":[-1,"L"],"dWt":[-1,"Wth"],"dWel":[-1,"We"],"dVAr":[-1,"var"],"dVAR":[-1,"var"],"dOhm":[-1,"ohm"],"d\u03a9":[-1,"ohm"],"dam":[1,"m"],"dag":[1,"g"],"das":[1,"s"],"daK":[1,"K"],"damol":[1,"mol"],"daA":[1,"A"],"dacd":[1,"cd"],"darad":[1,"rad"],"daL":[1,"L"],"datonne":[1,"tonne"],"daHz":[1,"Hz"],"daN":[1,"N"],"daPa":[1,"Pa"],"dabar":[1,"bar"],"datorr":[1,"torr"],"daJ":[1,"J"],"daWh":[1,"Wh"],"daeV":[1,"eV"],"dacal":[1,"cal"],"dacal_th":[1,"cal_th"],"datoe":[1,"toe"],"daW":[1,"W"],"daWe":[1,"We"],"daWth":[1,"Wth"],"daWp":[1,"Wp"],"daV":[1,"V"],"daohm":[1,"ohm"],"daVA":[1,"VA"],"davar":[1,"var"],"daAh":[1,"Ah"],"daWb":[1,"Wb"],"dalm":[1,"lm"],"dalx":[1,"lx"],"daBq":[1,"Bq"],"daGy":[1,"Gy"],"daSv":[1,"Sv"],"dal":[1,"L"],"daWt":[1,"Wth"],"daWel":[1,"We"],"daVAr":[1,"var"],"daVAR":[1,"var"],"daOhm":[1,"ohm"],"da\u03a9":[1,"ohm"],"hm":[2,"m"],"hg":[2,"g"],"hs":[2,"s"],"hK":[2,"K"],"hmol":[2,"mol"],"hA":[2,"A"],"hcd":[2,"cd"],"hrad":[2,"rad"],"hL":[2,"L"],"htonne":[2,"tonne"],"hHz":[2,"Hz"],"hN":[2,"N"],"hPa":[2,"Pa"],"hbar":[2,"bar"],"htorr":[2,"torr"],"hJ":[2,"J"],"hWh":[2,"Wh"],"heV":[2,"eV"],"hcal":[2,"cal"],"hcal_th":[2,"cal_th"],"htoe":[2,"toe"],"hW":[2,"W"],"hWe":[2,"We"],"hWth":[2,"Wth"],"hWp":[2,"Wp"],"hV":[2,"V"],"hohm":[2,"ohm"],"hVA":[2,"VA"],"hvar":[2,"var"],"hAh":[2,"Ah"],"hWb":[2,"Wb"],"hlm":[2,"lm"],"hlx":[2,"lx"],"hBq":[2,"Bq"],"hGy":[2,"Gy"],"hSv":[2,"Sv"],"hl":[2,"L"],"hWt":[2,"Wth"],"hWel":[2,"We"],"hVAr":[2,"var"],"hVAR":[2,"var"],"hOhm":[2,"ohm"],"h\u03a9":[2,"ohm"],"km":[3,"m"],"ks":[3,"s"],"kK":[3,"K"],"kmol":[3,"mol"],"kA":[3,"A"],"kcd":[3,"cd"],"krad":[3,"rad"],"kL":[3,"L"],"ktonne":[3,"tonne"],"kHz":[3,"Hz"],"kN":[3,"N"],"kPa":[3,"Pa"],"kbar":[3,"bar"],"ktorr":[3,"torr"],"kJ":[3,"J"],"kWh":[3,"Wh"],"keV":[3,"eV"],"kcal":[3,"cal"],"kcal_th":[3,"cal_th"],"ktoe":[3,"toe"],"kW":[3,"W"],"kWe":[3,"We"],"kWth":[3,"Wth"],"kWp":[3,"Wp"],"kV":[3,"V"],"kohm":[3,"ohm"],"kVA":[3,"VA"],"kvar":[3,"var"],"kAh":[3,"Ah"],"kWb":[3,"Wb"],"klm":[3,"lm"],"klx":[3,"lx"],"kBq":[3,"Bq"],"kGy":[3,"Gy"],"kSv":[3,"Sv"],"kl":[3,"L"],"kWt":[3,"Wth"],"kWel":[3,"We"],"kVAr":[3,"var"],"kVAR":[3,"var"],"kOhm":[3,"ohm"],"k\u03a9":[3,"ohm"],"Mm":[6,"m"],"Mg":[6,"g"],"Ms":[6,"s"],"MK":[6,"K"],"Mmol":[6,"mol"],"MA":[6,"A"],"Mcd":[6,"cd"],"Mrad":[6,"rad"],"ML":[6,"L"],"Mtonne":[6,"tonne"],"MHz":[6,"Hz"],"MN":[6,"N"],"MPa":[6,"Pa"],"Mbar":[6,"bar"],"Mtorr":[6,"torr"],"MJ":[6,"J"],"MWh":[6,"Wh"],"MeV":[6,"eV"],"Mcal":[6,"cal"],"Mcal_th":[6,"cal_th"],"Mtoe":[6,"toe"],"MW":[6,"W"],"MWe":[6,"We"],"MWth":[6,"Wth"],"MWp":[6,"Wp"],"MV":[6,"V"],"Mohm":[6,"ohm"],"MVA":[6,"VA"],"Mvar":[6,"var"],"MAh":[6,"Ah"],"MWb":[6,"Wb"],"Mlm":[6,"lm"],"Mlx":[6,"lx"],"MBq":[6,"Bq"],"MGy":[6,"Gy"],"MSv":[6,"Sv"],"Ml":[6,"L"],"MWt":[6,"Wth"],"MWel":[6,"We"],"MVAr":[6,"var"],"MVAR":[6,"var"],"MOhm":[6,"ohm"],"M\u03a9":[6,"ohm"],"Gm":[9,"m"],"Gg":[9,"g"],"Gs":[9,"s"],"GK":[9,"K"],"Gmol":[9,"mol"],"GA":[9,"A"],"Gcd":[9,"cd"],"Grad":[9,"rad"],"GL":[9,"L"],"Gtonne":[9,"tonne"],"GHz":[9,"Hz"],"GN":[9,"N"],"GPa":[9,"Pa"],"Gbar":[9,"bar"],"Gtorr":[9,"torr"],"GJ":[9,"J"],"GWh":[9,"Wh"],"GeV":[9,"eV"],"Gcal":[9,"cal"],"Gcal_th":[9,"cal_th"],"Gtoe":[9,"toe"],"GW":[9,"W"],"GWe":[9,"We"],"GWth":[9,"Wth"],"GWp":[9,"Wp"],"GV":[9,"V"],"Gohm":[9,"ohm"],"GVA":[9,"VA"],"Gvar":[9,"var"],"GAh":[9,"Ah"],"GWb":[9,"Wb"],"Glm":[9,"lm"],"Glx":[9,"lx"],"GBq":[9,"Bq"],"GGy":[9,"Gy"],"GSv":[9,"Sv"],"Gl":[9,"L"],"GWt":[9,"Wth"],"GWel":[9,"We"],"GVAr":[9,"var"],"GVAR":[9,"var"],"GOhm":[9,"ohm"],"G\u03a9":[9,"ohm"],"Tm":[12,"m"],"Tg":[12,"g"],"Ts":[12,"s"],"TK":[12,"K"],"Tmol":[12,"mol"],"TA":[12,"A"],"Tcd":[12,"cd"],"Trad":[12,"rad"],"TL":[12,"L"],"Ttonne":[12,"tonne"],"THz":[12,"Hz"],"TN":[12,"N"],"TPa":[12,"Pa"],"Tbar":[12,"bar"],"Ttorr":[12,"torr"],"TJ":[12,"J"],"TWh":[12,"Wh"],"TeV":[12,"eV"],"Tcal":[12,"cal"],"Tcal_th":[12,"cal_th"],"Ttoe":[12,"toe"],"TW":[12,"W"],"TWe":[12,"We"],"TWth":[12,"Wth"],"TWp":[12,"Wp"],"TV":[12,"V"],"Tohm":[12,"ohm"],"TVA":[12,"VA"],"Tvar":[12,"var"],"TAh":[12,"Ah"],"TWb":[12,"Wb"],"Tlm":[12,"lm"],"Tlx":[12,"lx"],"TBq":[12,"Bq"],"TGy":[12,"Gy"],"TSv":[12,"Sv"],"Tl":[12,"L"],"TWt":[12,"Wth"],"TWel":[12,"We"],"TVAr":[12,"var"],"TVAR":[12,"var"],"TOhm":[12,"ohm"],"T\u03a9":[12,"ohm"],"Pm":[15,"m"],"Pg":[15,"g"],"Ps":[15,"s"],"PK":[15,"K"],"Pmol":[15,"mol"],"PA":[15,"A"],"Pcd":[15,"cd"],"Prad":[15,"rad"],"PL":[15,"L"],"Ptonne":[15,"tonne"],"PHz":[15,"Hz"],"PN":[15,"N"],"PPa":[15,"Pa"],"Pbar":[15,"bar"],"Ptorr":[15,"torr"],"PJ":[15,"J"],"PWh":[15,"Wh"],"PeV":[15,"eV"],"Pcal":[15,"cal"],"Pcal_th":[15,"cal_th"],"Ptoe":[15,"toe"],"PW":[15,"W"],"PWe":[15,"We"],"PWth":[15,"Wth"],"PWp":[15,"Wp"],"PV":[15,"V"],"Pohm":[15,"ohm"],"PVA":[15,"VA"],"Pvar":[15,"var"],"PAh":[15,"Ah"],"PWb":[15,"Wb"],"Plm":[15,"lm"],"Plx":[15,"lx"],"PBq":[15,"Bq"],"PGy":[15,"Gy"],"PSv":[15,"Sv"],"Pl":[15,"L"],"PWt":[15,"Wth"],"PWel":[15,"We"],"PVAr":[15,"var"],"PVAR":[15,"var"],"POhm":[15,"ohm"],"P\u03a9":[15,"ohm"],"Em":[18,"m"],"Eg":[18,"g"],"Es":[18,"s"],"EK":[18,"K"],"Emol":[18,"mol"],"EA":[18,"A"],"Ecd":[18,"cd"],"Erad":[18,"rad"],"EL":[18,"L"],"Etonne":[18,"tonne"],"EHz":[18,"Hz"],"EN":[18,"N"],"EPa":[18,"Pa"],"Ebar":[18,"bar"],"Etorr":[18,"torr"],"EJ":[18,"J"],"EWh":[18,"Wh"],"EeV":[18,"eV"],"Ecal":[18,"cal"],"Ecal_th":[18,"cal_th"],"Etoe":[18,"toe"],"EW":[18,"W"],"EWe":[18,"We"],"EWth":[18,"Wth"],"EWp":[18,"Wp"],"EV":[18,"V"],"Eohm":[18,"ohm"],"EVA":[18,"VA"],"Evar":[18,"var"],"EAh":[18,"Ah"],"EWb":[18,"Wb"],"Elm":[18,"lm"],"Elx":[18,"lx"],"EBq":[18,"Bq"],"EGy":[18,"Gy"],"ESv":[18,"Sv"],"El":[18,"L"],"EWt":[18,"Wth"],"EWel":[18,"We"],"EVAr":[18,"var"],"EVAR":[18,"var"],"EOhm":[18,"ohm"],"E\u03a9":[18,"ohm"]},
  spellings: {"meters":"m","metres":"m","inchs":"in","foots":"ft","yards":"yd","miles":"mi","hectares":"ha","acres":"acre","liters":"L","litres":"L","gallons":"gal","barrels":"bbl","seconds":"s","minutes":"min","hours":"hr","days":"day","weeks":"week","months":"month","years":"yr","grams":"g","tons":"ton","tonnes":"tonne","moles":"mol","kelvins":"K","newtons":"N","pascals":"Pa","bars":"bar","joules":"J","watts":"W","therms":"therm","horsepowers":"hp","amperes":"A","amps":"A","volts":"V","ohms":"ohm","hertzs":"Hz","radians":"rad","degrees":"deg","knots":"knot","decibels":"dB","percents":"%","dollars":"$","attometers":"am","attometres":"am","attoliters":"aL","attolitres":"aL","attoseconds":"as","attograms":"ag","attotonnes":"atonne","attomoles":"amol","attokelvins":"aK","attonewtons":"aN","attopascals":"aPa","attobars":"abar","attojoules":"aJ","attowatts":"aW","attoamperes":"aA","attoamps":"aA","attovolts":"aV","attoohms":"aohm","attohertzs":"aHz","attoradians":"arad","femtometers":"fm","femtometres":"fm","femtoliters":"fL","femtolitres":"fL","femtoseconds":"fs","femtograms":"fg","femtotonnes":"ftonne","femtomoles":"fmol","femtokelvins":"fK","femtonewtons":"fN","femtopascals":"fPa","femtobars":"fbar","femtojoules":"fJ","femtowatts":"fW","femtoamperes":"fA","femtoamps":"fA","femtovolts":"fV","femtoohms":"fohm","femtohertzs":"fHz","femtoradians":"frad","picometers":"pm","picometres":"pm","picoliters":"pL","picolitres":"pL","picoseconds":"ps","picograms":"pg","picotonnes":"ptonne","picomoles":"pmol","picokelvins":"pK","piconewtons":"pN","picopascals":"pPa","picobars":"pbar","picojoules":"pJ","picowatts":"pW","picoamperes":"pA","picoamps":"pA","picovolts":"pV","picoohms":"pohm","picohertzs":"pHz","picoradians":"prad","nanometers":"nm","nanometres":"nm","nanoliters":"nL","nanolitres":"nL","nanoseconds":"ns","nanograms":"ng","nanotonnes":"ntonne","nanomoles":"nmol","nanokelvins":"nK","nanonewtons":"nN","nanopascals":"nPa","nanobars":"nbar","nanojoules":"nJ","nanowatts":"nW","nanoamperes":"nA","nanoamps":"nA","nanovolts":"nV","nanoohms":"nohm","nanohertzs":"nHz","nanoradians":"nrad","micrometers":"um","micrometres":"um","microliters":"uL","microlitres":"uL","microseconds":"us","micrograms":"ug","microtonnes":"utonne","micromoles":"umol","microkelvins":"uK","micronewtons":"uN","micropascals":"uPa","microbars":"ubar","microjoules":"uJ","microwatts":"uW","microamperes":"uA","microamps":"uA","microvolts":"uV","microohms":"uohm","microhertzs":"uHz","microradians":"urad","millimeters":"mm","millimetres":"mm","milliliters":"mL","millilitres":"mL","milliseconds":"ms","milligrams":"mg","millitonnes":"mtonne","millimoles":"mmol","millikelvins":"mK","millinewtons":"mN","millipascals":"mPa","millibars":"mbar","millijoules":"mJ","milliwatts":"mW","milliamperes":"mA","milliamps":"mA","millivolts":"mV","milliohms":"mohm","millihertzs":"mHz","milliradians":"mrad","centimeters":"cm","centimetres":"cm","centiliters":"cL","centilitres":"cL","centiseconds":"cs","centigrams":"cg","centitonnes":"ctonne","centimoles":"cmol","centikelvins":"cK","centinewtons":"cN","centipascals":"cPa","centibars":"cbar","centijoules":"cJ","centiwatts":"cW","centiamperes":"cA","centiamps":"cA","centivolts":"cV","centiohms":"cohm","centihertzs":"cHz","centiradians":"crad","decimeters":"dm","decimetres":"dm","deciliters":"dL","decilitres":"dL","deciseconds":"ds","decigrams":"dg","decitonnes":"dtonne","decimoles":"dmol","decikelvins":"dK","decinewtons":"dN","decipascals":"dPa","decibars":"dbar","decijoules":"dJ","deciwatts":"dW","deciamperes":"dA","deciamps":"dA","decivolts":"dV","deciohms":"dohm","decihertzs":"dHz","deciradians":"drad","decameters":"dam","decametres":"dam","decaliters":"daL","decalitres":"daL","decaseconds":"das","decagrams":"dag","decatonnes":"datonne","decamoles":"damol","decakelvins":"daK","decanewtons":"daN","decapascals":"daPa","decabars":"dabar","decajoules":"daJ","decawatts":"daW","decaamperes":"daA","decaamps":"daA","decavolts":"daV","decaohms":"daohm","decahertzs":"daHz","decaradians":"darad","hectometers":"hm","hectometres":"hm","hectoliters":"hL","hectolitres":"hL","hectoseconds":"hs","hectograms":"hg","hectotonnes":"htonne","hectomoles":"hmol","hectokelvins":"hK","hectonewtons":"hN","hectopascals":"hPa","hectobars":"hbar","hectojoules":"hJ","hectowatts":"hW","hectoamperes":"hA","hectoamps":"hA","hectovolts":"hV","hectoohms":"hohm","hectohertzs":"hHz","hectoradians":"hrad","kilometers":"km","kilometres":"km","kiloliters":"kL","kilolitres":"kL","kiloseconds":"ks","kilograms":"kg","kilotonnes":"ktonne","kilomoles":"kmol","kilokelvins":"kK","kilonewtons":"kN","kilopascals":"kPa","kilobars":"kbar","kilojoules":"kJ","kilowatts":"kW","kiloamperes":"kA","kiloamps":"kA","kilovolts":"kV","kiloohms":"kohm","kilohertzs":"kHz","kiloradians":"krad","megameters":"Mm","megametres":"Mm","megaliters":"ML","megalitres":"ML","megaseconds":"Ms","megagrams":"Mg","megatonnes":"Mtonne","megamoles":"Mmol","megakelvins":"MK","meganewtons":"MN","megapascals":"MPa","megabars":"Mbar","megajoules":"MJ","megawatts":"MW","megaamperes":"MA","megaamps":"MA","megavolts":"MV","megaohms":"Mohm","megahertzs":"MHz","megaradians":"Mrad","gigameters":"Gm","gigametres":"Gm","gigaliters":"GL","gigalitres":"GL","gigaseconds":"Gs","gigagrams":"Gg","gigatonnes":"Gtonne","gigamoles":"Gmol","gigakelvins":"GK","giganewtons":"GN","gigapascals":"GPa","gigabars":"Gbar","gigajoules":"GJ","gigawatts":"GW","gigaamperes":"GA","gigaamps":"GA","gigavolts":"GV","gigaohms":"Gohm","gigahertzs":"GHz","gigaradians":"Grad","terameters":"Tm","terametres":"Tm","teraliters":"TL","teralitres":"TL","teraseconds":"Ts","teragrams":"Tg","teratonnes":"Ttonne","teramoles":"Tmol","terakelvins":"TK","teranewtons":"TN","terapascals":"TPa","terabars":"Tbar","terajoules":"TJ","terawatts":"TW","teraamperes":"TA","teraamps":"TA","teravolts":"TV","teraohms":"Tohm","terahertzs":"THz","teraradians":"Trad","petameters":"Pm","petametres":"Pm","petaliters":"PL","petalitres":"PL","petaseconds":"Ps","petagrams":"Pg","petatonnes":"Ptonne","petamoles":"Pmol","petakelvins":"PK","petanewtons":"PN","petapascals":"PPa","petabars":"Pbar","petajoules":"PJ","petawatts":"PW","petaamperes":"PA","petaamps":"PA","petavolts":"PV","petaohms":"Pohm","petahertzs":"PHz","petaradians":"Prad","exameters":"Em","exametres":"Em","exaliters":"EL","exalitres":"EL","exaseconds":"Es","exagrams":"Eg","exatonnes":"Etonne","examoles":"Emol","exakelvins":"EK","exanewtons":"EN","exapascals":"EPa","exabars":"Ebar","exajoules":"EJ","exawatts":"EW","exaamperes":"EA","exaamps":"EA","exavolts":"EV","exaohms":"Eohm","exahertzs":"EHz","exaradians":"Erad","meter":"m","metre":"m","inch":"in","foot":"ft","yard":"yd","mile":"mi","hectare":"ha","acre":"acre","liter":"L","litre":"L","gallon":"gal","barrel":"bbl","second":"s","minute":"min","hour":"hr","day":"day","week":"week","month":"month","year":"yr","gram":"g","ton":"ton","tonne":"tonne","mole":"mol","kelvin":"K","newton":"N","pascal":"Pa","bar":"bar","joule":"J","watt":"W","therm":"therm","horsepower":"hp","ampere":"A","amp":"A","volt":"V","ohm":"ohm","hertz":"Hz","radian":"rad","degree":"deg","knot":"knot","decibel":"dB","percent":"%","dollar":"$","attometer":"am","attometre":"am","attoliter":"aL","attolitre":"aL","attosecond":"as","attogram":"ag","attotonne":"atonne","attomole":"amol","attokelvin":"aK","attonewton":"aN","attopascal":"aPa","attobar":"abar","attojoule":"aJ","attowatt":"aW","attoampere":"aA","attoamp":"aA","attovolt":"aV","attoohm":"aohm","attohertz":"aHz","attoradian":"arad","femtometer":"fm","femtometre":"fm","femtoliter":"fL","femtolitre":"fL","femtosecond":"fs","femtogram":"fg","femtotonne":"ftonne","femtomole":"fmol","femtokelvin":"fK","femtonewton":"fN","femtopascal":"fPa","femtobar":"fbar","femtojoule":"fJ","femtowatt":"fW","femtoampere":"fA","femtoamp":"fA","femtovolt":"fV","femtoohm":"fohm","femtohertz":"fHz","femtoradian":"frad","picometer":"pm","picometre":"pm","picoliter":"pL","picolitre":"pL","picosecond":"ps","picogram":"pg","picotonne":"ptonne","picomole":"pmol","picokelvin":"pK","piconewton":"pN","picopascal":"pPa","picobar":"pbar","picojoule":"pJ","picowatt":"pW","picoampere":"pA","picoamp":"pA","picovolt":"pV","picoohm":"pohm","picohertz":"pHz","picoradian":"prad","nanometer":"nm","nanometre":"nm","nanoliter":"nL","nanolitre":"nL","nanosecond":"ns","nanogram":"ng","nanotonne":"ntonne","nanomole":"nmol","nanokelvin":"nK","nanonewton":"nN","nanopascal":"nPa","nanobar":"nbar","nanojoule":"nJ","nanowatt":"nW","nanoampere":"nA","nanoamp":"nA","nanovolt":"nV","nanoohm":"nohm","nanohertz":"nHz","nanoradian":"nrad","micrometer":"um","micrometre":"um","microliter":"uL","microlitre":"uL","microsecond":"us","microgram":"ug","microtonne":"utonne","micromole":"umol","microkelvin":"uK","micronewton":"uN","micropascal":"uPa","microbar":"ubar","microjoule":"uJ","microwatt":"uW","microampere":"uA","microamp":"uA","microvolt":"uV","microohm":"uohm","microhertz":"uHz","microradian":"urad","millimeter":"mm","millimetre":"mm","milliliter":"mL","millilitre":"mL","millisecond":"ms","milligram":"mg","millitonne":"mtonne","millimole":"mmol","millikelvin":"mK","millinewton":"mN","millipascal":"mPa","millibar":"mbar","millijoule":"mJ","milliwatt":"mW","milliampere":"mA","milliamp":"mA","millivolt":"mV","milliohm":"mohm","millihertz":"mHz","milliradian":"mrad","centimeter":"cm","centimetre":"cm","centiliter":"cL","centilitre":"cL","centisecond":"cs","centigram":"cg","centitonne":"ctonne","centimole":"cmol","centikelvin":"cK","centinewton":"cN","centipascal":"cPa","centibar":"cbar","centijoule":"cJ","centiwatt":"cW","centiampere":"cA","centiamp":"cA","centivolt":"cV","centiohm":"cohm","centihertz":"cHz","centiradian":"crad","decimeter":"dm","decimetre":"dm","deciliter":"dL","decilitre":"dL","decisecond":"ds","decigram":"dg","decitonne":"dtonne","decimole":"dmol","decikelvin":"dK","decinewton":"dN","decipascal":"dPa","decibar":"dbar","decijoule":"dJ","deciwatt":"dW","deciampere":"dA","deciamp":"dA","decivolt":"dV","deciohm":"dohm","decihertz":"dHz","deciradian":"drad","decameter":"dam","decametre":"dam","decaliter":"daL","decalitre":"daL","decasecond":"das","decagram":"dag","decatonne":"datonne","decamole":"damol","decakelvin":"daK","decanewton":"daN","decapascal":"daPa","decabar":"dabar","decajoule":"daJ","decawatt":"daW","decaampere":"daA","decaamp":"daA","decavolt":"daV","decaohm":"daohm","decahertz":"daHz","decaradian":"darad","hectometer":"hm","hectometre":"hm","hectoliter":"hL","hectolitre":"hL","hectosecond":"hs","hectogram":"hg","hectotonne":"htonne","hectomole":"hmol","hectokelvin":"hK","hectonewton":"hN","hectopascal":"hPa","hectobar":"hbar","hectojoule":"hJ","hectowatt":"hW","hectoampere":"hA","hectoamp":"hA","hectovolt":"hV","hectoohm":"hohm","hectohertz":"hHz","hectoradian":"hrad","kilometer":"km","kilometre":"km","kiloliter":"kL","kilolitre":"kL","kilosecond":"ks","kilogram":"kg","kilotonne":"ktonne","kilomole":"kmol","kilokelvin":"kK","kilonewton":"kN","kilopascal":"kPa","kilobar":"kbar","kilojoule":"kJ","kilowatt":"kW","kiloampere":"kA","kiloamp":"kA","kilovolt":"kV","kiloohm":"kohm","kilohertz":"kHz","kiloradian":"krad","megameter":"Mm","megametre":"Mm","megaliter":"ML","megalitre":"ML","megasecond":"Ms","megagram":"Mg","megatonne":"Mtonne","megamole":"Mmol","megakelvin":"MK","meganewton":"MN","megapascal":"MPa","megabar":"Mbar","megajoule":"MJ","megawatt":"MW","megaampere":"MA","megaamp":"MA","megavolt":"MV","megaohm":"Mohm","megahertz":"MHz","megaradian":"Mrad","gigameter":"Gm","gigametre":"Gm","gigaliter":"GL","gigalitre":"GL","gigasecond":"Gs","gigagram":"Gg","gigatonne":"Gtonne","gigamole":"Gmol","gigakelvin":"GK","giganewton":"GN","gigapascal":"GPa","gigabar":"Gbar","gigajoule":"GJ","gigawatt":"GW","gigaampere":"GA","gigaamp":"GA","gigavolt":"GV","gigaohm":"Gohm","gigahertz":"GHz","gigaradian":"Grad","terameter":"Tm","terametre":"Tm","teraliter":"TL","teralitre":"TL","terasecond":"Ts","teragram":"Tg","teratonne":"Ttonne","teramole":"Tmol","terakelvin":"TK","teranewton":"TN","terapascal":"TPa","terabar":"Tbar","terajoule":"TJ","terawatt":"TW","teraampere":"TA","teraamp":"TA","teravolt":"TV","teraohm":"Tohm","terahertz":"THz","teraradian":"Trad","petameter":"Pm","petametre":"Pm","petaliter":"PL","petalitre":"PL","petasecond":"Ps","petagram":"Pg","petatonne":"Ptonne","petamole":"Pmol","petakelvin":"PK","petanewton":"PN","petapascal":"PPa","petabar":"Pbar","petajoule":"PJ","petawatt":"PW","petaampere":"PA","petaamp":"PA","petavolt":"PV","petaohm":"Pohm","petahertz":"PHz","petaradian":"Prad","exameter":"Em","exametre":"Em","exaliter":"EL","exalitre":"EL","exasecond":"Es","exagram":"Eg","exatonne":"Etonne","examole":"Emol","exakelvin":"EK","exanewton":"EN","exapascal":"EPa","exabar":"Ebar","exajoule":"EJ","exawatt":"EW","exaampere":"EA","exaamp":"EA","exavolt":"EV","exaohm":"Eohm","exahertz":"EHz","exaradian":"Erad","h":"hr","hrs":"hr","sec":"s","mins":"min","d":"day","wk":"week","yrs":"yr","lbs":"lb","lbm":"lb","kips":"kip","lbmole":"lbmol","gmol":"mol","kgmol":"kmol","l":"L","lpm":"Lpm","feet":"ft","inches":"in","micron":"um","sqft":"sf","cuft":"acf","short_ton":"ton","metric_ton":"tonne","pct":"%","\u2030":"permille","BTU":"Btu","mmBtu":"MMBtu","MMBTU":"MMBtu","TR":"ton_refrigeration","\u00b0F":"degF","\u00b0C":"degC","\u00b0R":"degR","\u00b0K":"K","degK":"K","\u00b0":"deg","\u2103":"degC","\u2109":"degF","\u03a9":"ohm","Ohm":"ohm","Torr":"torr","VAr":"var","RPM":"rpm","MGD":"mgd","inWC":"inH2O","cent":"cents","mill":"mills","USD":"$","kUSD":"k$"},
  ambiguous: {"MBtu":["kBtu","MMBtu"],"mBtu":["kBtu","MMBtu"],"MBTU":["kBtu","MMBtu"],"mcf":["kscf","kacf","MMscf","MMacf"],"Mcf":["kscf","kacf","MMscf","MMacf"],"MMcf":["kscf","kacf","MMscf","MMacf"],"t":["ton","tonne"],"tpy":["ton","tonne"],"tpd":["ton","tonne"],"tph":["ton","tonne"],"MT":["tonne","Mt"],"mt":["tonne","Mt"],"mT":["tonne","Mt"],"kt":["ktonne","knot"],"Mm3":["1000000 m^3"],"Gm3":["1000000000 m^3"],"Mscf":["kscf","MMscf"],"Mgal":["kgal","MMgal"],"MG":["MMgal","Mg","mg"],"Mbbl":["kbbl","MMbbl"],"Mlb":["klb","1000 klb"],"M$":["k$","MM$"],"F":["degF","delta_degF","farad"],"C":["degC","delta_degC","coulomb"],"mil":["thou","mm"],"ppt":["permille","ppb/1000"],"PS":["metric_hp"],"pound":["lb","lbf"],"pounds":["lb","lbf"]},
  phrases: [["(?:(?<![\\p{L}\\p{N}_])deg(?:rees?)?\\.?|[\u00b0\u00ba]) ?([CFKR])(?![\\p{L}\\p{N}_])","deg$1"],["(?<![\\p{L}\\p{N}_])(k?N|S|M|G)m(?:\\^ ?3|\u00b3)(?![\\d.])","$1m3"],["(?<![\\p{L}\\p{N}_])([kM]?N)(m|mm)(?=[\u00b22]?(?![\\p{L}\\p{N}_]))","$1 $2"],["(?<![\\p{L}\\p{N}_])(psi|m?bar|[kM]Pa) ?\\(([ag])\\)","$1$2"],["(?<![\\p{L}\\p{N}_])(psi|m?bar|[kM]Pa)[ ,]*\\(?(?:(a)bs(?:olute|\\.)?|(g)auge)\\)?","$1$2$3"],["(?<![\\p{L}\\p{N}_])dB ?\\(A\\)","dBA"],["(?<![\\p{L}\\p{N}_])(vol|mol|wt)[. -]*%|% ?(?:by )?(vol|wt)(?![\\p{L}\\p{N}_])","$1$2%"]],
  scales: {"degF":["delta_degF","45967/180"],"degC":["delta_degC","5463/20"],"psig":["psi","0"],"barg":["bar","0"],"mbarg":["mbar","0"],"kPag":["kPa","0"],"MPag":["MPa","0"]},
  money: {"$":"1","k$":"1000","MM$":"1000000","cents":"1/100","mills":"1/1000"},
  currencies: {"EUR":"\u20ac","GBP":"\u00a3","INR":"\u20b9","KRW":"\u20a9","\u20ac":"\u20ac","\u00a3":"\u00a3","\u00a5":"\u00a5","\u20b9":"\u20b9","\u20a9":"\u20a9","AUD":"AUD","BRL":"BRL","CAD":"CAD","CHF":"CHF","CNY":"CNY","CZK":"CZK","DKK":"DKK","HKD":"HKD","JPY":"JPY","MXN":"MXN","NOK":"NOK","NZD":"NZD","PLN":"PLN","SEK":"SEK","SGD":"SGD","ZAR":"ZAR"},
  currencyPrefixes: {"":"1","k":"1000","M":"1000000","MM":"1000000"},
  conflicts: [["angle","frequency"],["angle","share"],["share by mass","share by volume"],["electric power","thermal power"],["apparent power","real power"],["apparent power","electric power"],["apparent power","reactive power"],["reactive power","real power"],["electric power","reactive power"],["absorbed dose","equivalent dose"]],
  shares: [[{"kg":1},"share by mass"],[{"m":3},"share by volume"],[{"mol":1},"share by volume"]],
  highestPower: 100,
};
(() => {
"use strict";

// The page's own words and its numbers, in the language that the spec names.

/** What parts the thousands, and what stands before the decimals. */
const ENGLISH_MARKS = [",", "."];
const language = { marks: ENGLISH_MARKS, phrases: {} };

/** Each `{}` in the English stands for one of the values. */
function say(english, ...values) {
  return sayAround(english, ...values).join("");
}

/** As a list of pieces, for values that are elements or lists of them. */
function sayAround(english, ...values) {
  const words = Object.hasOwn(language.phrases, english) ? language.phrases[english] : english;
  return words.split("{}").flatMap((piece, at) => [at ? values[at - 1] : [], piece].flat());
}

/** Digits that are written as in English, with this language's marks and order. */
function local(digits) {
  if (language.marks[1] === ENGLISH_MARKS[1]) return digits;
  const ordered = digits.replace(/^(-?)(\p{Sc})(.*)/u, "$1$3\u00a0$2");
  return ordered.replace(/[,.]/g, (mark) => language.marks[ENGLISH_MARKS.indexOf(mark)]);
}

function counted(number) {
  return local(number.toLocaleString("en-US"));
}

/** What a reader gave, cut short if it is long. */
function quoted(text) {
  return `“${text.length > 40 ? `${text.slice(0, 40)}…` : text}”`;
}

/** `pattern` joins the last two. */
function inAList(words, pattern = "{} and {}") {
  return words.length > 1 ? say(pattern, words.slice(0, -1).join(", "), words.at(-1)) : words[0];
}

// How many digits a value shows. It follows methodic/document/display.py, digit for digit.


const SIGNIFICANT = 4;
const WORKING_DIGITS = 8;

function shown(row, value, roundTo) {
  if (Array.isArray(value)) return lengthOf(row, value);
  if (row.check && typeof value === "boolean") return say(value ? "passes" : "FAILS");
  if (value === null && row.mayBeBlank) return "";
  if (typeof value !== "number") return wordsOf(value);
  const digits = figure(...withFigures(Math.abs(value), row.digits, roundTo), row.input, roundTo);
  const mayBeYear = !row.unit && Math.abs(value) < 10000;
  const text = mayBeYear ? digits.replaceAll(",", "") : digits;
  const sign = value < 0 && /[^0.,]/.test(text) ? "-" : "";
  return local(sign + (/^(\p{Sc})[\p{L}\d_]*$/u.exec(row.unit)?.[1] ?? "") + text);
}

/** Two decimals, or as many more as tell it from 1: a check that fails must not read 1.00. */
function shownRatio(ratio, roundTo) {
  if (ratio === null) return "";
  if (Math.abs(ratio) >= 1e6) return local(scientific(ratio, 2));
  const rounded = (places) => roundTo(ratio, Number(`1e-${places}`));
  const places = [2, 3, 4, 5, 6, 7, 8, 9].find((own) => rounded(own) !== 1) ?? 2;
  const sign = rounded(places) < 0 ? "-" : "";
  return sign + local(withCommas(Math.abs(rounded(places)).toFixed(places)));
}

/** With enough digits to follow a formula's arithmetic. */
function putIn(value) {
  if (typeof value !== "number") return wordsOf(value);
  const wholeDigits = Math.min(Math.trunc(Math.abs(value)).toFixed().length, 15);
  return brief(value, Math.max(WORKING_DIGITS, wholeDigits)).replace("-", "−");
}

/** A value that is no number, in the page's language. */
function wordsOf(value, row) {
  if (value === null && row?.mayBeBlank) return say("blank");
  return typeof value === "string" ? value : say(plainText(value));
}

function typesetUnit(unit) {
  const raised = (power) => power.replace(/./g, (own) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[own] ?? "⁻");
  const text = unit.replace(/\^(-?\d+)(?![.\d])/g, (_, power) => raised(power));
  // A spec writes `$cost_year` for the dollars of the year that an input gives.
  const inWords = (_, sign, name) => `${sign} (${name.replaceAll("_", " ")})`;
  const dated = text.replace(/([$€£¥₹₩])(\p{L}[\p{L}\d_]*)/gu, inWords);
  return text === "1" ? "" : dated.replace(/\bdeg([CFR]?)\b/g, "°$1");
}

/** The value in full, in no language, as a file holds it. */
function plainText(value) {
  if (typeof value === "boolean") return value ? "yes" : "no";
  return value === null ? "absent" : String(value);
}

/** A number with at most so many significant digits. */
function brief(value, digits) {
  const size = Math.abs(value);
  const notation = size >= 1e15 || (size && size < 1e-6) ? "scientific" : "standard";
  return local((value + 0).toLocaleString("en-US", { maximumSignificantDigits: digits, notation }));
}

/** A place on an axis. A year reads wrongly with a comma. */
function onAxis(value, digits, mayBeYear) {
  const isPlain = mayBeYear && Number.isInteger(value) && Math.abs(value) < 10000;
  return isPlain ? String(value) : brief(value, digits);
}

/** A value with its unit, in full enough to tell it from a limit that it just misses. */
function inFull(row, value) {
  if (typeof value !== "number") return wordsOf(value);
  return withUnit(row, onAxis(value, 10, !row.unit));
}

/** The change from one number to another in percent, or nothing if there is no such figure. */
function percentChange(row, from, to) {
  // It would pass for points of a percentage, and means nothing on a scale like degC.
  if (row.unit === "%" || row.measure?.[3]) return "";
  const percent = ((to - from) / Math.abs(from)) * 100;
  const isKnown = typeof from === "number" && typeof to === "number" && Number.isFinite(percent);
  return isKnown ? `${percent > 0 ? "+" : ""}${brief(percent, 3)}%` : "";
}

/** Numbers that differ by no more than this share, or than `least`, are the same. */
function differs(one, other, share = 1e-12, least = 0) {
  if (typeof one === "number" && typeof other === "number")
    return (
      Math.abs(one - other) > Math.max(share * Math.max(Math.abs(one), Math.abs(other)), least)
    );
  if (!(one instanceof Object && other instanceof Object)) return one !== other;
  const keys = Object.keys(one);
  const isApart = (key) => differs(one[key], other[key], share, least);
  return keys.length !== Object.keys(other).length || keys.some(isApart);
}

function withUnit(row, text) {
  if (!row.unit || /\p{Sc}/u.test(text) || !/\d/.test(text)) return text;
  const unit = typesetUnit(row.unit);
  return "%°".includes(unit) ? text + unit : `${text} ${unit}`;
}

/** The size and the digits with which it shows, where a row asks for significant figures. */
function withFigures(size, digits, roundTo) {
  const figures = digits?.[2];
  if (!figures) return [size, digits];
  const place = magnitudeOf(size) + 1 - figures;
  const rounded = Math.abs(place) < 290 ? roundTo(size, Number(`1e${place}`)) : size;
  const magnitude = magnitudeOf(rounded);
  const isFixed = magnitude > -6 && magnitude < 15;
  return [rounded, isFixed ? [Math.max(figures - 1 - magnitude, 0)] : [figures - 1, true]];
}

function magnitudeOf(size) {
  return size ? Math.floor(Math.log10(size)) : 0;
}

function figure(size, digits, isInput, roundTo) {
  const magnitude = magnitudeOf(size);
  const [decimals, isScientific] = digits ?? [];
  const fixed = (places) => withCommas(roundTo(size, Number(`1e${-places}`)).toFixed(places));
  if (
    !digits &&
    isInput &&
    Number(size.toPrecision(10)) === size &&
    magnitude > -7 &&
    magnitude < 15
  ) {
    // A year reads wrongly with a comma.
    return size >= 10000 ? withCommas(String(size)) : String(size);
  }
  if (!digits && magnitude > -6 && magnitude < 15) {
    const places = Math.max(SIGNIFICANT - 1 - magnitude, 0);
    return places ? fixed(places).replace(/\.?0+$/, "") : fixed(0);
  }
  if (!digits || isScientific || magnitude >= 15) {
    const places = isScientific ? decimals : SIGNIFICANT - 1;
    const rounded =
      Math.abs(magnitude) < 290 ? roundTo(size, Number(`1e${magnitude - places}`)) : size;
    return scientific(rounded, places);
  }
  return fixed(decimals);
}

function scientific(number, places) {
  const text = number.toExponential(places).toUpperCase();
  return text.replace(/([+-])(\d)$/, "$10$2");
}

function lengthOf(row, members) {
  const [count, isOne] = [counted(members.length), members.length === 1];
  if (row.kind === "table") return say(isOne ? "{} line" : "{} lines", count);
  if (row.set === row.key)
    return members.length ? say("{} to {}", members[0], members.at(-1)) : say("no members");
  if (!row.check) return say(isOne ? "{} value" : "{} values", count);
  const failing = members.filter((passes) => !passes).length;
  if (failing) return say("FAILS for {} of {}", counted(failing), count);
  return members.length ? say("passes for {} of {}", count, count) : say("nothing to check");
}

function withCommas(text) {
  return text.replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
}

// Exact fractions, as pairs of big integers, so that 0.3 GW is 300 MW to the last digit.

const KEPT_DIGITS = 60;

/** From a text like `-1.5e3` or `5/9`. */
function fraction(text) {
  if (text.includes("/")) return text.split("/").map(BigInt);
  const [digits, exponent = 0] = text.toLowerCase().split("e");
  const [whole, decimals = ""] = digits.split(".");
  return product([BigInt(whole + decimals), 1n], toPower([10n, 1n], exponent - decimals.length));
}

function product([above, below], [otherAbove, otherBelow]) {
  return [above * otherAbove, below * otherBelow];
}

function sum([above, below], [otherAbove, otherBelow]) {
  return [above * otherBelow + otherAbove * below, below * otherBelow];
}

/** Of a fraction above zero. It is exact for a whole exponent. */
function toPower([above, below], exponent) {
  if (!Number.isInteger(exponent)) return exactly(nearest([above, below]) ** exponent);
  const size = BigInt(Math.abs(exponent));
  return exponent < 0 ? [below ** size, above ** size] : [above ** size, below ** size];
}

function exactly(number) {
  let [scaled, below] = [number, 1n];
  while (Number.isFinite(scaled) && !Number.isInteger(scaled))
    [scaled, below] = [scaled * 2, below * 2n];
  return [Number.isFinite(scaled) ? BigInt(scaled) : 0n, below];
}

/** The number that is nearest to a fraction. */
function nearest([above, below]) {
  const shift = Math.max(KEPT_DIGITS + String(below).length - String(above).length, 0);
  const scaled = above * 10n ** BigInt(shift);
  // A last digit for any remainder keeps what is just over a half from rounding down.
  return Number(`${scaled / below}${scaled % below ? 1 : 0}e${-shift - 1}`);
}

// Reads a unit that is typed after a number, and converts the number to its row's unit.
// It follows methodic/units, whose tables it is given, and a test holds the two together.


/** Filled with the tables of every spec, and then with this one's `own`. */
const units = {};

const WORD = "\\p{L}\\p{N}_";
const UNIT_TOKEN = new RegExp(
  "\\s*(?:(?<power>\\^\\s*(?:-?\\d{1,9}(?:\\.\\d{1,9})?" +
    "|\\(-?\\d{1,9}(?:/[1-9]\\d{0,8}|\\.\\d{1,9})?\\))|[²³])" +
    `|(?<name>(?:k|MM|M)?[$€£¥₹₩][${WORD}]*|(?:vol|mol|wt)?%|[‰℃℉]` +
    `|°?(?!\\p{Nd})(?:(?![²³])[${WORD}])+|°)` +
    "|(?<number>[1-9]\\d{0,15})|(?<mark>[/*·()]|-(?!\\d)))",
  "guy",
);
const [NOTHING, UNITY] = [fraction("0"), fraction("1")];

/** Its message is for the reader. */
class UnitProblem extends Error {}

/** `amount` is a fraction, in the unit that is `written`. It gives one in the row's unit. */
function converted(amount, written, row) {
  const [scale, dimension, kind, zero] = row.measure;
  const target = { scale: fraction(scale), dimension, kind, zero: zero && fraction(zero) };
  const source = new UnitReader(written, row).whole();
  const isCrossing = source.zero && !target.zero;
  if (!converts(source, target) || conflicts(source, target)) {
    if (!row.unit) throw new UnitProblem(say("This takes a plain number, with no {}.", written));
    throw new UnitProblem(say("{} cannot be converted to {}.", written, row.unit));
  }
  if (isCrossing && row.mayBeDifference) {
    const words = "This may be a difference of temperatures, so give it in {}.";
    throw new UnitProblem(say(words, row.unit));
  }
  const per = toPower(target.scale, -1);
  let factor = product(source.scale, per);
  if (countsTurns(source) !== countsTurns(target) && [source.kind, kind].includes("angle"))
    factor = product(factor, toPower(exactly(2 * Math.PI), countsTurns(source) ? 1 : -1));
  if (Math.abs(nearest(factor) - 1) < 1e-14) factor = UNITY;
  const gap = sum(source.zero ?? NOTHING, product(target.zero ?? NOTHING, fraction("-1")));
  return sum(product(amount, factor), product(gap, per));
}

function converts(source, target) {
  const both = [source, target];
  if (isSameDimension(source.dimension, target.dimension)) {
    if (!source.zero === !target.zero) return true;
    return !both.some(({ zero, kind }) => zero?.[0] === 0n || kind === "difference");
  }
  const [turning, other] = countsTurns(source) ? both : both.reverse();
  const isRate = ["angle", "frequency"].includes(other.kind) && !other.zero;
  const plain = { ...turning.dimension, rev: 0 };
  return countsTurns(turning) && isRate && isSameDimension(plain, other.dimension);
}

function conflicts(one, other) {
  const isPair = (pair) => pair.includes(one.kind) && pair.includes(other.kind);
  return one.kind !== other.kind && units.conflicts.some(isPair);
}

function countsTurns({ dimension }) {
  return dimension.rev === 1;
}

function isSameDimension(one, other) {
  const isSame = (base) => Math.abs((entry(one, base) ?? 0) - (entry(other, base) ?? 0)) < 1e-12;
  return Object.keys({ ...one, ...other }).every(isSame);
}

/** A unit is read as factors: each an atom, `[name, scale, dimension, kind]`, with its power. */
class UnitReader {
  constructor(written, row) {
    this.written = written.split(/\s+/).join(" ");
    this.year = row.sheet.dollars;
  }

  whole() {
    const { declared, currency } = units.own;
    const money = new RegExp(`(?<![${WORD}])money(?![${WORD}])`, "gu");
    const text = entry(declared, "money")
      ? this.written
      : this.written.replace(money, () => currency);
    const isOwn = (text.match(/[\p{L}\p{No}_]+/gu) ?? []).some((word) => entry(declared, word));
    const rephrased = (own, [pattern, meant]) => own.replace(new RegExp(pattern, "gu"), meant);
    const plain = isOwn ? text : units.phrases.reduce(rephrased, text);
    const scale = entry(units.scales, usualName(plain));
    if (scale && !entry(declared, text))
      return measureOf(this.named(usualName(plain)), fraction(scale[1]));
    const found = [...plain.matchAll(UNIT_TOKEN)];
    if (found.map(([token]) => token).join("") !== plain) throw this.unreadable();
    this.tokens = found.map(({ groups }) => groups);
    const factors = merged(this.quotient());
    const size = factors.reduce((total, [, power]) => total + Math.abs(power), 0);
    if (this.tokens.length || size > units.highestPower) throw this.unreadable();
    const measure = measureOf(factors, null);
    if (!(Math.abs(Math.log10(nearest(measure.scale))) < 150)) throw this.unreadable();
    return measure;
  }

  unreadable() {
    return new UnitProblem(say("{} cannot be read as a unit.", quoted(this.written)));
  }

  takes(...marks) {
    return marks.includes(this.tokens[0]?.mark) && this.tokens.shift();
  }

  quotient() {
    const factors = this.product(false);
    while (this.takes("/")) factors.push(...raisedTo(this.product(true), -1));
    return factors;
  }

  product(isAfterSlash) {
    const factors = this.power();
    while (this.tokens.length && !["/", ")"].includes(this.tokens[0].mark)) {
      if (this.takes("*") && isAfterSlash)
        throw new UnitProblem(say("{} can be read in two ways. Use brackets.", this.written));
      this.takes("-", "·");
      factors.push(...this.power());
    }
    return factors;
  }

  power() {
    const factors = this.atom();
    if (!this.tokens[0]?.power) return factors;
    const written = this.tokens.shift().power.normalize("NFKC");
    const [above, below = 1] = written.replace(/[\^ ()]/g, "").split("/");
    return raisedTo(factors, above / below);
  }

  atom() {
    if (this.takes("(")) {
      const factors = this.quotient();
      if (!this.takes(")")) throw this.unreadable();
      return factors;
    }
    const { number, name } = this.tokens.shift() ?? {};
    if (number) return number === "1" ? [] : [[[number, fraction(number), {}, ""], 1]];
    if (!name) throw this.unreadable();
    return this.named(name);
  }

  named(written) {
    const { declared } = units.own;
    const name = usualName(written);
    const own = [written, name].find((each) => entry(declared, each));
    if (own) return [[atomOf(own, declared[own]), 1]];
    const [, stem = "", power] = /^([A-Za-z]+)([234])$/.exec(name) ?? [];
    if (entry(declared, stem)) return raisedTo(this.named(stem), Number(power));
    // Inside a compound unit, such as `Btu/lb degF`, a temperature is a difference.
    const known = builtIn(entry(units.scales, name)?.[0] ?? name);
    if (known) return [[known, 1]];
    const meanings = entry(units.ambiguous, name);
    if (meanings) {
      const words = "{} means different things to different people. Write {}.";
      throw new UnitProblem(say(words, quoted(name), inAList(meanings, "{} or {}")));
    }
    const money = this.money(name);
    if (money) return [[money, 1]];
    if (stem) return raisedTo(this.named(stem), Number(power));
    const others = inOtherCases(name);
    const hint = others.length ? ` ${say("Did you mean {}?", inAList(others, "{} or {}"))}` : "";
    throw new UnitProblem(say("{} is not a known unit.", quoted(name)) + hint);
  }

  money(name) {
    const [, size, date] = /^(k\$|MM\$|\$)(.+)$/.exec(name) ?? [name, name, ""];
    const codes = Object.keys(units.currencies).join("|");
    const other = new RegExp(`^(k|MM?|)(${codes})(\\d{4}|(?<![${WORD}]).+|)$`, "u").exec(name);
    const written = other?.[3] ?? date;
    const year = (entry(units.own.years, written) ?? written) || this.year;
    if (!/^\d{4}$/.test(year) && year !== this.year) return null;
    const [sign, scale] = other
      ? [units.currencies[other[2]], units.currencyPrefixes[other[1]]]
      : ["$", entry(units.money, size)];
    return scale && atomOf(name, [scale, { [sign + year]: 1 }, ""]);
  }
}

function entry(table, name) {
  return Object.hasOwn(table, name) ? table[name] : undefined;
}

function usualName(written) {
  const name = written.replace(/^[µμ]/, "u").replaceAll("\u2126", "Ω");
  return entry(units.spellings, name) ?? name;
}

function atomOf(name, [scale, dimension, kind]) {
  return [name, fraction(scale), dimension, kind];
}

function builtIn(name) {
  const facts = entry(units.own.atoms, name) ?? entry(units.atoms, name);
  if (facts) return atomOf(name, facts);
  const [power, stem] = entry(units.prefixed, name) ?? [];
  if (!stem) return null;
  const [, scale, ...rest] = builtIn(stem);
  return [name, product(scale, fraction(`1e${power}`)), ...rest];
}

function inOtherCases(name) {
  const names = [units.own.declared, units.atoms, units.prefixed, units.scales].flatMap(
    Object.keys,
  );
  const isLikely = (other) => Math.abs(entry(units.prefixed, other)?.[0] ?? 0) <= 9;
  return names.filter((other) => other.toLowerCase() === name.toLowerCase() && isLikely(other));
}

function raisedTo(factors, exponent) {
  return factors.map(([atom, power]) => [atom, power * exponent]);
}

function merged(factors) {
  const byName = new Map();
  for (const [atom, power] of factors)
    byName.set(atom[0], [atom, (byName.get(atom[0])?.[1] ?? 0) + power]);
  return [...byName.values()].filter(([, power]) => power);
}

function dimensionOf(factors) {
  const dimension = Object.create(null);
  for (const [[, , own], power] of factors)
    for (const base of Object.keys(own))
      dimension[base] = (dimension[base] ?? 0) + own[base] * power;
  return dimension;
}

function measureOf(factors, zero) {
  const scale = factors.reduce((all, [[, own], power]) => product(all, toPower(own, power)), UNITY);
  return { scale, dimension: dimensionOf(factors), kind: kindOf(factors, zero), zero };
}

/** What a unit measures, where its dimension does not say: `mg/kg` is a share by mass. */
function kindOf(factors, zero) {
  const above = factors.filter(([, power]) => power > 0);
  const kinds = new Set(above.map(([[, , , kind]]) => kind).filter(Boolean));
  if (kinds.size > 1) kinds.delete("share");
  else if (zero) kinds.delete("difference");
  const masses = new Set(factors.map(([[, , dimension]]) => dimension.kg));
  if (kinds.size || !isSameDimension(dimensionOf(factors), {}) || masses.size !== 1)
    return kinds.size === 1 ? [...kinds][0] : "";
  return units.shares.find(([own]) => isSameDimension(own, dimensionOf(above)))?.[1] ?? "";
}

// Reads what was typed in a field: gives its `value`, or the `problem` with it.


// As methodic/evaluate/settings.py reads it.
const AMOUNT = new RegExp(
  "^(?<sign>[-+]?)(?<currency>[$£¥\\u20a0-\\u20c0]?)" +
    "(?<digits>(?:(?:[1-9]\\d{0,2}(?:,\\d{3})+|\\d+(?:_\\d+)*)(?:\\.\\d*)?|\\.\\d+)" +
    "(?:[eE][-+]?\\d{1,3})?) *(?<unit>[^\\d,. +*-].*| 1/.*)?$",
);
const DIGITS_FIRST = /^([-+]?\p{Sc}?)([1-9]\d{0,2}(?: \d{3})+(?!\d)[\d.,]*|[\d.,_]*)(.*)$/su;
const LONGEST_AMOUNT = 199;
const LOOK_ALIKES = [
  [/[\t\u00a0\u2000-\u200a\u202f\u3000]/g, " "],
  [/[−–‐‑]/g, "-"],
  [/[×∗⋅]/g, "*"],
  [/[÷∕⁄]/g, "/"],
  [/[’′]/g, "'"],
  [/(?<![\p{L}\p{N}_.])[\u200b\ufeff\u2060]|[\u200b\ufeff\u2060](?![\p{L}\p{N}_.])/gu, ""],
];

/** `marks` are those with which its number is written. A link has the English ones. */
function readField(row, typed, marks = language.marks) {
  const text = typed.trim();
  if (row.kind === "text" && (text || row.default !== null)) return { value: typed };
  if (!text) return !row.required && row.default === null ? {} : problem("Enter a value.");
  if (row.kind === "yes or no") {
    return ["yes", "no"].includes(text) ? { value: text === "yes" } : problem("Choose yes or no.");
  }
  if (row.kind === "date") {
    return isDate(text) ? { value: text } : problem("Enter a date like 2024-03-31.");
  }
  if (row.kind === "option") {
    return row.options.includes(typed) ? { value: typed } : problem("Choose one of the options.");
  }
  return readAmount(row, plainAmount(typed), marks[1] !== ENGLISH_MARKS[1]);
}

/** What a field holds for a value, so that it reads back as the same. */
function fieldText(value, marks = language.marks) {
  if (typeof value === "boolean") return value ? "yes" : "no";
  return typeof value === "number" ? String(value).replace(".", marks[1]) : (value ?? "");
}

/** An amount with other marks, in the unit that it has. Null if it is none. Any other text stays. */
function withMarks(row, text, from, to) {
  if (row.kind !== "number" || from[1] === to[1]) return text;
  if (readField(row, text, from).problem) return null;
  const [, start, digits, rest] = DIGITS_FIRST.exec(plainAmount(text));
  return start + digits.replace(/[ .,]/g, (mark) => (mark === from[1] ? to[1] : "")) + rest;
}

/** A bare number gains the unit in which it was typed, so that it outlives a change of unit. */
function inUnit(text, unit) {
  const isBare = /^[^\d]*\d[\d\s.,_]*(e[-+]?\d+)?\s*$/i.test(text);
  return isBare ? text.trim() + unitSuffix(unit) : text;
}

function unitSuffix(unit) {
  return /^[\p{L}\p{Sc}%]/u.test(unit) ? ` ${unit}` : ` [${unit || 1}]`;
}

function problem(english, ...values) {
  return { problem: say(english, ...values) };
}

function isDate(text) {
  const day = new Date(`${text}T00:00Z`);
  return /^(?!0000)\d{4}-\d\d-\d\d$/.test(text) && day.toJSON()?.startsWith(text);
}

function plainAmount(typed) {
  const text = LOOK_ALIKES.reduce((own, [others, meant]) => own.replace(others, meant), typed);
  return text
    .trim()
    .replace(/^["'“](.*)["'”]$/s, "$1")
    .trim();
}

function readAmount(row, text, hasDecimalComma) {
  let english = text;
  if (hasDecimalComma) {
    const [, start, digits, rest] = DIGITS_FIRST.exec(text);
    // One reader takes 1.250 for a thousand and more, and another for one and a quarter.
    if (/^[1-9]\d{0,2}\.\d{3}$/.test(digits)) {
      const readings = ["", ","].map((mark) => start + digits.replace(".", mark) + rest);
      return problem("This can be read in two ways. Write {} or {}.", ...readings);
    }
    english = start + digits.replace(/[ .,]/g, (mark) => (mark === "," ? "." : ",")) + rest;
  }
  const found = text.length <= LONGEST_AMOUNT && AMOUNT.exec(english)?.groups;
  if (!found || !row.unit.includes(found.currency)) {
    const mark = hasDecimalComma
      ? "Write a decimal with a comma."
      : "Write a decimal with a point.";
    const unit = row.unit ? say("Enter one in {}.", row.unit) : "";
    const hint = /^[-\d.]+,\d+(?![\d,.])/.test(english) ? say(mark) : unit;
    return { problem: `${say("{} is not a number.", quoted(text))} ${hint}`.trim() };
  }
  const digits = found.sign + found.digits.replace(/[,_]/g, "");
  const unit = found.unit
    ?.replace(/^[ [\]]+|[ [\]]+$/g, "")
    .replace(/^(?=\/)/, () => found.currency);
  if (!unit && !row.unit.startsWith(found.currency)) {
    const amount = text.replace(found.currency, "");
    const readings = [row.unit.slice(row.unit.indexOf(found.currency)), row.unit];
    const words = "This can be read in two ways. Write {} or {}.";
    return problem(words, ...readings.map((own) => `${amount} ${own}`));
  }
  let value = Number(digits) + 0;
  try {
    if (unit) value = nearest(converted(fraction(digits), unit, row));
  } catch (error) {
    if (error instanceof UnitProblem) return { problem: error.message };
    throw error;
  }
  if (!Number.isFinite(value)) return problem("This is too large for a number.");
  if (row.whole && !Number.isInteger(value)) return problem("Enter a whole number.");
  if (value !== Number(digits))
    return { value, note: say("Read as {}.", withUnit(row, brief(value, 10))) };
  if (row.unit === "%" && !unit && value !== 0 && Math.abs(value) < 1) {
    const whole = local(String(Number((value * 100).toPrecision(10))));
    return { value, note: say("Read as {}%. For {}%, enter {}.", text, whole, whole) };
  }
  return { value };
}

// The lines of an input table as they are typed: for each line, the texts of its cells.
// Neither is ever changed in place, so what is read of one holds for as long as it lasts.


const textsOfValue = new WeakMap();
const readingOf = new WeakMap();
const NO_LINES = [];

function linesOf(row, value) {
  if (!value) return NO_LINES;
  const texts = () => value.map((line) => row.columns.map(({ name }) => fieldText(line[name])));
  return remembered(textsOfValue, value, texts);
}

function areSameLines(one, other) {
  const isSame = (line, at) => line.every((cell, place) => cell === other[at][place]);
  return one.length === other.length && one.every(isSame);
}

/** The table's `value`; or the `problem` with its first bad cell, and that cell's `line`. */
function readLines(row, lines) {
  if (!lines.length && row.default === null)
    return row.required ? { problem: say("Add a line, or paste some.") } : {};
  const read = lines.map((line) => readLine(row, line));
  const at = read.findIndex(({ problems }) => problems);
  if (at < 0) return { value: read.map(({ value }) => value) };
  const place = read[at].problems.findIndex(Boolean);
  const others = read.filter(({ problems }) => problems).length - 1;
  const sentences = [
    say("Line {}, {}: {}", counted(at + 1), row.columns[place].name, read[at].problems[place]),
    others ? say("Other lines with a bad cell: {}.", counted(others)) : "",
  ];
  return { problem: sentences.join(" ").trim(), line: at + 1 };
}

/** Its `value`; or its `problems`, with a place for each cell. */
function readLine(row, line) {
  return remembered(readingOf, line, () => {
    const cells = row.columns.map((column, place) => readField(column, line[place]));
    if (cells.some(({ problem }) => problem))
      return { problems: cells.map(({ problem }) => problem) };
    return {
      value: Object.fromEntries(row.columns.map(({ name }, at) => [name, cells[at].value])),
    };
  });
}

function emptyLine(row) {
  return row.columns.map(() => "");
}

/** Readable lines as a spreadsheet would copy them, under their headings. */
function tabbedText(row, lines, marks = language.marks) {
  const inQuotes = (text) =>
    /["\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text || '""';
  const cells = (line) =>
    row.columns.map(({ name }) => fieldText(readLine(row, line).value[name], marks));
  const headings = row.columns.map(({ name, kind, unit }) =>
    kind === "number" ? `${name} [${unit || 1}]` : name,
  );
  return [headings, ...lines.map(cells)].map((line) => line.map(inQuotes).join("\t")).join("\n");
}

function remembered(known, key, make) {
  if (!known.has(key)) known.set(key, make());
  return known.get(key);
}

// Makes elements. Words always enter as text, never as HTML.


const OPENINGS = { refusal: "Refused", warning: "Warning", note: "Note" };

function element(tag, attributes = {}, ...children) {
  return furnished(document.createElement(tag), attributes, children);
}

function shape(tag, attributes = {}, ...children) {
  return furnished(
    document.createElementNS("http://www.w3.org/2000/svg", tag),
    attributes,
    children,
  );
}

function mathematics(tag, ...children) {
  return furnished(
    document.createElementNS("http://www.w3.org/1998/Math/MathML", tag),
    {},
    children,
  );
}

function messageLine({ kind, text }) {
  const opening = element("b", {}, `${say(OPENINGS[kind])}. `);
  return element("p", { class: `message ${kind}` }, opening, ...[text].flat());
}

function button(words, onClick) {
  const made = element("button", { type: "button" }, words);
  made.addEventListener("click", onClick);
  return made;
}

/** Hands a file to the reader. */
function download(name, type, ...parts) {
  const href = URL.createObjectURL(new Blob(parts, { type }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

/** A button that takes the case away from the page. A draft's page hides these. */
function offerButton(words, onClick) {
  return Object.assign(button(words, onClick), { className: "offer" });
}

function labelled(words, control) {
  return element("label", {}, element("span", {}, words), control);
}

function option(value, words) {
  return element("option", { value }, words);
}

function furnished(made, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

// Words a refusal or a warning for the reader of a page: the row's label once, its value, the limit.


const LIMIT_WORDS = {
  ">": (limit) => say("more than {}", limit),
  ">=": (limit) => say("at least {}", limit),
  "<": (limit) => say("less than {}", limit),
  "<=": (limit) => say("at most {}", limit),
  "!=": (limit) => say("other than {}", limit),
  "=": (limit) => limit,
  whole: () => say("a whole number"),
};
const OPERATIONS = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => left / right,
  "^": (left, right) => left ** right,
};

/** The model's own `message` names rows as a spec does. Its `cause` has the facts behind it. */
function worded({ row: key, message, cause }, worksheet) {
  const row = worksheet.rows.get(key);
  const rule = row?.rules?.find(({ text, kind }) => text === cause?.rule && kind === cause.kind);
  const sentences = (...all) => all.filter(Boolean).join(" ");
  if (cause?.failure) {
    const words = "{} is not needed in this case, and is left out.";
    return sentences(say(words, cause.group), worded(cause.failure, worksheet));
  }
  if (cause?.fault) {
    const why =
      say(cause.fault) === cause.fault ? worksheet.inLabels(cause.fault) : say(cause.fault);
    const words = say("{} cannot be computed: {}.", subjectOf(row, cause, worksheet), why);
    return sentences(words, valuesBehind(row, cause, worksheet));
  }
  if (!rule) return worksheet.inLabels(message);
  const reason = cause.kind === "warn" ? "" : worksheet.inLabels(cause.reason);
  if (cause.kind === "needed")
    return sentences(say("{} is needed when {}.", row.title, rule.words), reason);
  return sentences(...broken(row, rule, cause, worksheet), reason);
}

/** A message that is shown away from its row, with a link to that row. */
function linkedWords({ row, text }, worksheet) {
  const link = element("a", { href: worksheet.href(row) }, row.title);
  const at = text.indexOf(row.title);
  return at < 0
    ? [link, `: ${text}`]
    : [text.slice(0, at), link, text.slice(at + row.title.length)];
}

function broken(row, rule, cause, worksheet) {
  const { seen, member, kind } = cause;
  const facts = row.columns?.find(({ name }) => name === rule.column) ?? row;
  const own = member === undefined ? seen[row.key] : seen[row.key]?.at?.(member);
  const value = facts === row ? own : own?.[facts.name];
  const subject = subjectOf(row, { member, column: rule.column }, worksheet);
  const behind = valuesBehind(row, cause, worksheet);
  const need = kind === "warn" ? "the method expects {}" : "the method requires {}";
  if (!isScalarValue(value)) return [say("For {}, {}.", subject, say(need, rule.words)), behind];
  const said = (but) => say("{} is {}, but {}.", subject, inFull(facts, value), but);
  if (!rule.limits) return [said(say(need, rule.words)), behind];
  const isUnknown = ([relation, limit]) =>
    relation !== "whole" && !Number.isFinite(workedOut(limit, seen));
  const limitWords = ([relation, limit, words]) => {
    if (isUnknown([relation, limit]) || relation === "whole") return LIMIT_WORDS[relation](words);
    return LIMIT_WORDS[relation](
      inFull(facts, workedOut(limit, seen)) + (words ? ` (${words})` : ""),
    );
  };
  const ways = rule.limits.map((all) => inAList(all.map(limitWords)));
  const but = say(kind === "warn" ? "should be {}" : "must be {}", inAList(ways, "{} or {}"));
  return [said(but), rule.limits.flat().some(isUnknown) && behind];
}

function isScalarValue(value) {
  return !["object", "undefined"].includes(typeof value);
}

function subjectOf(row, { member, column }, worksheet) {
  const title = column ? `${row.title}, ${column}` : row.title;
  if (member === undefined) return title;
  const set = worksheet.rows.get(row.set ?? row.key);
  if (set.kind === "table") return say("{} on line {}", title, member);
  return say("{} for {} {}", title, set.label, member);
}

function valuesBehind(row, { seen }, worksheet) {
  const others = Object.entries(seen)
    .filter(([key, value]) => key !== row.key && isScalarValue(value))
    .map(([key, value]) => [worksheet.rows.get(key), value])
    .map(([other, value]) => say("{} is {}", other.title, inFull(other, value)));
  return others.length ? say("Here {}.", inAList(others)) : "";
}

/** A limit is a number, the key of a row, or an operator with two limits. Any other is NaN. */
function workedOut(limit, seen) {
  if (Array.isArray(limit))
    return OPERATIONS[limit[0]](...limit.slice(1).map((own) => workedOut(own, seen)));
  return typeof limit === "string" ? Number(seen[limit] ?? NaN) : (limit ?? NaN);
}

// A case: an example or the defaults, with what the reader has changed, and what comes of it.


const MOST_AT_EACH_KEY = 5000;

/** It never changes. `with` and `but` give another. */
class Case {
  #fields;
  #outcome;

  /**
   * `typed` has each changed field's text or table's lines. A case that is `released` holds no row.
   * The store gives it its `id`, which stays through every change.
   */
  constructor(worksheet, { example, typed = new Map(), released = false, name = "", id } = {}) {
    Object.assign(this, { worksheet, example, typed, released, name, id });
    const given = example?.settings ?? [];
    this.given = new Map(given.filter(([key]) => !released || worksheet.rows.get(key).input));
    this.held = [...this.given.keys()]
      .map((key) => worksheet.rows.get(key))
      .filter((row) => !row.input);
  }

  /** What is read of each input. */
  get fields() {
    const read = (row) => (row.kind === "table" ? readLines : readField)(row, this.text(row));
    return (this.#fields ??= new Map(this.worksheet.inputs.map((row) => [row.key, read(row)])));
  }

  get isChanged() {
    return this.typed.size > 0 || this.released;
  }

  /** Whether it has the inputs with which the page was built. */
  get isOpening() {
    return this.example === this.worksheet.examples[0] && !this.isChanged;
  }

  get title() {
    const title = this.example?.title ?? say("The defaults");
    if (!this.isChanged) return title;
    const start = this.example?.short ?? say("the defaults");
    const inputs = say(
      this.typed.size === 1 ? "{} input changed" : "{} inputs changed",
      this.typed.size,
    );
    return say("Your case: {}, with {}", start, this.typed.size ? inputs : say("no row held"));
  }

  text(row) {
    return this.typed.get(row.key) ?? this.startingText(row);
  }

  /** Whether the reader or her example sets it. An input that she has emptied is left out. */
  isGiven(row) {
    const isSet = this.typed.has(row.key) || this.given.has(row.key);
    if (!isSet || !row.input) return isSet;
    const { problem, value } = this.fields.get(row.key);
    const isEmpty = row.default === null && !this.text(row).length;
    return !isEmpty && (Boolean(problem) || value !== undefined);
  }

  startingText(row) {
    return textOf(row, this.given.get(row.key) ?? row.default);
  }

  but(changes) {
    return new Case(this.worksheet, { ...this, ...changes });
  }

  with(row, text) {
    const typed = new Map(this.typed).set(row.key, text);
    if (isSameText(text, this.startingText(row))) typed.delete(row.key);
    return this.but({ typed });
  }

  hasInputsOf({ example, released, typed }) {
    const isSame = ([key, text]) => typed.has(key) && isSameText(text, typed.get(key));
    const isAlike = example === this.example && released === this.released;
    return isAlike && typed.size === this.typed.size && [...this.typed].every(isSame);
  }

  /** What the model is given. A field that cannot be read makes it refuse. */
  settings() {
    const settings = Object.create(null);
    for (const row of this.held) settings[row.key] = this.given.get(row.key);
    for (const [key, field] of this.fields) settings[key] = field.problem ? NaN : field.value;
    return settings;
  }

  /** The values and the branches taken, with `messages`: refusals, then warnings, then notes. */
  compute() {
    return (this.#outcome ??= this.#computed());
  }

  #computed() {
    const { worksheet } = this;
    const { values, branches, refusals, warnings } = worksheet.model.evaluate(this.settings());
    const said = (kind, found) => {
      const { row, line, column } = found;
      const field = kind === "refusal" ? this.fields.get(row) : null;
      const text = field?.problem ?? worded(found, worksheet);
      return { kind, row: worksheet.rows.get(row), text, line: field?.line ?? line, column };
    };
    const noted = [...this.typed.keys()].filter((key) => this.fields.get(key).note);
    const messages = [
      ...refusals.map((refusal) => said("refusal", refusal)),
      ...warnings.map((warning) => said("warning", warning)),
      ...noted.map((row) => said("note", { row, message: this.fields.get(row).note })),
    ];
    const lists = [...Object.values(values), ...this.typed.values()].filter(Array.isArray);
    const isLong = lists.some(({ length }) => length > MOST_AT_EACH_KEY);
    return { values, branches, messages, isLong, isRefused: refusals.length > 0 };
  }
}

/** A value as its field or its grid holds it. */
function textOf(row, value) {
  return row.kind === "table" ? linesOf(row, value) : fieldText(value);
}

function isSameText(one, other) {
  return Array.isArray(one) ? areSameLines(one, other) : one === other;
}

// The one place that holds the reader's cases. Fields, results, the address and every download
// are drawn from it, and every control changes it through one of its methods.


const LONGEST_NAME = 200;
const MOST_UNDONE = 20;

class Store {
  #listeners = [];

  constructor(worksheet) {
    this.worksheet = worksheet;
    this.cases = [];
    this.lastId = 0;
    /** Each has the case `before` an action, its place, and what stood there `after` it. */
    this.undoable = [];
    /** An example's name or a case's id, whose values show under those that differ. */
    this.against = null;
    this.isSideBySide = false;
    this.openId = this.#insert(new Case(worksheet, { example: worksheet.examples[0] })).id;
  }

  /** The case that the worksheet shows. */
  get current() {
    return this.withId(this.openId);
  }

  /** The `name` and the outcome of what the open case is compared with, if anything. */
  get comparison() {
    const example = this.worksheet.example(this.against);
    if (example && this.exampleCase?.example !== example)
      this.exampleCase = new Case(this.worksheet, { example, name: example.short });
    const other = example ? this.exampleCase : this.withId(this.against);
    return other && other !== this.current ? { name: other.name, ...other.compute() } : null;
  }

  /** Whether it holds nothing that the reader would miss. */
  get isBlank() {
    return this.cases.length === 1 && this.current.isOpening && !hasOwnName(this.current);
  }

  withId(id) {
    return this.cases.find((each) => each.id === id);
  }

  subscribe(listener) {
    this.#listeners.push(listener);
  }

  /** Sets any of `cases`, `openId`, `lastId`, `undoable`, `against` and `isSideBySide`. */
  set(state) {
    Object.assign(this, state);
    for (const listener of this.#listeners) listener(this);
  }

  type(row, text) {
    this.#put(this.current.with(row, text));
  }

  rename(name) {
    this.#put(this.current.but({ name: this.#freeName(name, this.current) }));
  }

  /** Puts other inputs in the open case, in a way that can be undone. `words` name the action. */
  replace(changes, words) {
    const [before, after] = [this.current, this.current.but(changes)];
    if (after.hasInputsOf(before)) return;
    this.#remember({ words, before, after });
    this.#put(after);
  }

  /** The arrow keys pass through every example on the way, and one Undo goes back past them all. */
  startFrom(example) {
    const [last, words] = [this.undoable.at(-1), say("Start from")];
    const changes = { example, typed: new Map(), released: false };
    const isInARun = last?.words === words && last.before.id === this.openId;
    if (!isInARun || !last.after.hasInputsOf(this.current)) return this.replace(changes, words);
    last.after = this.current.but(changes);
    this.#put(last.after);
  }

  copy() {
    const name = hasOwnName(this.current) ? this.current.name.replace(/ \(\d+\)$/, "") : "";
    this.set({ openId: this.#insert(this.current.but({ name })).id });
  }

  remove() {
    if (this.cases.length === 1) return;
    const at = this.cases.indexOf(this.current);
    this.#remember({ words: say("Delete"), before: this.current, after: null });
    const cases = this.cases.toSpliced(at, 1);
    this.set({ cases, openId: cases[Math.max(at - 1, 0)].id });
  }

  /** A case that was changed again since the action stays, and the earlier one returns beside it. */
  undo() {
    const { before, after, at } = this.undoable.pop();
    const now = this.withId(before.id);
    if (!now) this.set({ openId: this.#insert(before, at, before.id).id });
    else if (after?.hasInputsOf(now)) this.#put(before.but({ name: now.name }));
    else this.set({ openId: this.#insert(before, this.cases.indexOf(now)).id });
  }

  /** Adds the cases of a link or a file, but for any that are here already, and opens the first. */
  receive(cases) {
    const known = this.isBlank ? (this.cases = []) : this.cases;
    const isKnownAs = (own) => (each) =>
      each.hasInputsOf(own) && [each.name, ""].includes(own.name);
    const [first] = cases.map((own) => known.find(isKnownAs(own)) ?? this.#insert(own));
    this.set({ openId: first.id });
  }

  #put(changed) {
    const cases = this.cases.map((each) => (each.id === changed.id ? changed : each));
    this.set({ cases, openId: changed.id });
  }

  #insert(own, at = this.cases.length, id = (this.lastId += 1)) {
    const added = own.but({ id, name: this.#freeName(own.name) });
    this.cases = this.cases.toSpliced(at, 0, added);
    return added;
  }

  #remember(action) {
    const at = this.cases.indexOf(action.before);
    this.undoable = [...this.undoable, { ...action, at }].slice(-MOST_UNDONE);
  }

  /** No two cases have names that differ only in their letter case. */
  #freeName(wanted, owner) {
    const stem = wanted
      .replace(/[\s\p{Cc}]+/gu, " ")
      .trim()
      .toWellFormed();
    const others = this.cases.filter((each) => each !== owner);
    const taken = new Set(others.map(({ name }) => name.toLowerCase()));
    for (let number = 1; ; number += 1) {
      const suffix = number > 1 ? ` (${number})` : "";
      const own = stem.slice(0, LONGEST_NAME - suffix.length).trim();
      const name = stem ? own + suffix : say("Case {}", number);
      if (!taken.has(name.toLowerCase())) return name;
    }
  }
}

/** Whether it has any name but one like Case 2, which the store gives. */
function hasOwnName({ name }) {
  return name !== say("Case {}", /\d+/.exec(name)?.[0]);
}

// Writes cases as a case file, and checks the shape of one. It follows methodic/tools/cases.


const MOST_CASES = 100;
const [FORMAT, FORMAT_VERSION] = ["methodic-cases", 1];
const MOST_BYTES = 50e6;

/** Its message is for the reader. */
class FileProblem extends Error {}

function caseFileOf(cases, worksheet) {
  if (cases.length > MOST_CASES) throw tooManyCases();
  const { spec } = worksheet.model;
  const file = {
    format: FORMAT,
    format_version: FORMAT_VERSION,
    spec,
    cases: cases.map(savedCase),
  };
  return `${laidOut(file, "")}\n`;
}

/** A file leaves out an input that is still empty. It would lose anything else that is unread. */
function refuseUnread(current) {
  for (const row of current.worksheet.inputs) {
    const { problem } = current.fields.get(row.key);
    const words = "In {}, put {} right first. {}";
    if (problem && !isLeftEmpty(row, current))
      throw new FileProblem(say(words, quoted(current.name), row.title, problem));
  }
}

function isLeftEmpty(row, current) {
  return row.input && row.default === null && !current.text(row).length;
}

function savedCase(current) {
  refuseUnread(current);
  const { worksheet, name } = current;
  const rows = [...worksheet.rows.values()];
  const [settings, { values, isRefused }] = [current.settings(), current.compute()];
  const isGiven = (row) => current.isGiven(row);
  const entries = (own, from) =>
    Object.fromEntries(own.map((row) => [row.key, entryOf(row, from[row.key])]));
  const scalars = rows.filter((row) => !row.set && row.kind !== "table" && !row.sideOf);
  const headlines = scalars.filter((row) => row.headline);
  const results = headlines.length ? headlines : scalars.filter((row) => !row.input);
  return {
    name,
    ...(current.example && { example: current.example.name }),
    given: entries(rows.filter(isGiven), settings),
    defaults: entries(
      worksheet.inputs.filter((row) => !isGiven(row) && !(isRefused && row.default === null)),
      values,
    ),
    results: isRefused ? {} : entries(results, values),
  };
}

function entryOf(row, value) {
  const prices = row.prices && { prices: row.prices };
  if (!Array.isArray(value)) return { value, ...(row.unit && { unit: row.unit }), ...prices };
  const measured = row.columns.filter(({ unit }) => unit).map(({ name, unit }) => [name, unit]);
  return { lines: value, units: Object.fromEntries(measured), ...prices };
}

/** A line for each value and each line of a table, so that two files can be compared. */
function laidOut(data, margin) {
  const isNested = (own) => typeof own === "object" && own !== null;
  if (!isNested(data)) return JSON.stringify(data);
  const [start, end] = Array.isArray(data) ? "[]" : "{}";
  const inner = `${margin}  `;
  const lines = Object.entries(data).map(
    ([key, own]) => (start === "{" ? `${JSON.stringify(key)}: ` : "") + laidOut(own, inner),
  );
  if (!Object.values(data).some(isNested)) return start + lines.join(", ") + end;
  return `${start}\n${inner}${lines.join(`,\n${inner}`)}\n${margin}${end}`;
}

/** Each has its `name`, its `spec`, and its entries under `given`, `defaults` and `results`. */
async function casesIn(file, worksheet) {
  const refusal = (english, ...values) => new FileProblem(say(english, file.name, ...values));
  const text = file.size <= MOST_BYTES ? await decoded(file) : "";
  if (!text.includes(FORMAT)) throw refusal("{} is not a case file.");
  const damaged = refusal("{} is damaged. Repair it in a text editor, or use another copy.");
  const data = parsedOnce(text);
  if (data?.format === FORMAT && data.format_version > FORMAT_VERSION)
    throw refusal("{} was saved by a newer methodic than the one that built this page.");
  if (data?.format !== FORMAT || data.format_version !== FORMAT_VERSION) throw damaged;
  if (!Array.isArray(data.cases) || !data.cases.length) throw damaged;
  if (data.cases.length > MOST_CASES) throw tooManyCases();
  const cases = data.cases.map((own) => ({
    spec: data.spec,
    ...own,
    defaults: own?.defaults ?? {},
    results: own?.results ?? {},
  }));
  if (!cases.every(isCase)) throw damaged;
  const known = [worksheet.name, worksheet.revises, ...worksheet.sheets.map(({ part }) => part)];
  const foreign = cases.find(({ spec }) => !known.includes(spec.name));
  if (foreign) throw refusal("{} holds cases of another method, {}.", quoted(foreign.spec.name));
  return cases;
}

function tooManyCases() {
  return new FileProblem(say("A case file holds at most {} cases.", MOST_CASES));
}

/** An editor may have saved it as UTF-16. Empty if it is no text. */
async function decoded(file) {
  try {
    const bytes = new Uint8Array(await file.arrayBuffer());
    const encoding = { 255: "utf-16le", 254: "utf-16be" }[bytes[0]] ?? "utf-8";
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return "";
  }
}

/** Null if it is no JSON, or if it gives a key twice, of which JSON would silently keep the last. */
function parsedOnce(text) {
  const colons = (own) => own.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|[^:"]+/g, "").length;
  try {
    const data = JSON.parse(text);
    return colons(text) === colons(JSON.stringify(data)) ? data : null;
  } catch {
    return null;
  }
}

function isCase({ name, spec, given, defaults, results }) {
  const isName = typeof name === "string" && name.trim() && name.trim().length <= LONGEST_NAME;
  const isSpec = typeof spec?.name === "string" && [spec.version, spec.hash].every(mayBeText);
  return isName && isSpec && [given, defaults, results].every((own) => hasOnly(own, isEntry));
}

function isEntry(entry) {
  if (!hasOnly(entry, () => true) || "value" in entry === "lines" in entry) return false;
  if ("value" in entry) return isScalar(entry.value) && mayBeText(entry.unit);
  const areLines =
    Array.isArray(entry.lines) && entry.lines.every((line) => hasOnly(line, isScalar));
  return areLines && hasOnly(entry.units ?? {}, mayBeText);
}

function hasOnly(record, fits) {
  return record instanceof Object && !Array.isArray(record) && Object.values(record).every(fits);
}

function isScalar(value) {
  return mayBeText(value) || typeof value === "boolean" || Number.isFinite(value);
}

function mayBeText(value) {
  return typeof (value ?? "") === "string";
}

// Takes cells that were copied from a spreadsheet into the lines of an input table.


const YES_OR_NO = {
  yes: /^(yes|true|ja|wahr|s[ií]|verdadero|oui|vrai)$/i,
  no: /^(no|false|nein|falsch|falso|non|faux)$/i,
};

/**
 * Gives the new `lines`, with a `note` on any columns left out; or the `problem`.
 * Cells under headings replace every line. Others are laid over `lines`, from the cell at `start`.
 */
function pasted(row, text, lines, start) {
  const found = linesFrom(row, text, lines, start);
  if (!row.length || !found.lines || found.lines.length === row.length) return found;
  const words = "The table must keep its number of lines, which is {}. These cells would make it {}.";
  return { problem: say(words, row.length, found.lines.length) };
}

function linesFrom(row, text, lines = [], start = { at: 0, place: 0 }) {
  const firstLine = /.*/.exec(text)[0];
  const isHeadings = (cells) =>
    cells.filter((cell) => columnUnder(cell, row)).length * 2 >
    Math.min(cells.length, row.columns.length);
  // A comma or a semicolon parts cells only where the headings show that it does.
  const separates = (mark) =>
    firstLine.includes(mark) && isHeadings(cellsOf(firstLine, mark)[0] ?? []);
  const block = cellsOf(
    text,
    firstLine.includes("\t") ? "\t" : ([";", ","].find(separates) ?? "\t"),
  );
  if (!block.length) return { problem: say("There are no cells to paste.") };
  if (isHeadings(block[0])) return underHeadings(row, block[0], block.slice(1));

  const room = row.columns.length - start.place;
  if (block.some((cells) => cells.slice(room).some(Boolean)))
    return {
      problem: say(
        "The pasted cells reach beyond the last column. Paste them with their headings.",
      ),
    };
  const laid = [...lines];
  block.forEach((cells, at) => {
    const line = laid[start.at + at] ?? emptyLine(row);
    laid[start.at + at] = row.columns.map((column, place) => {
      const cell = cells[place - start.place];
      return cell === undefined ? line[place] : asChosen(column, cell);
    });
  });
  return { lines: laid };
}

function underHeadings(row, headings, block) {
  const found = headings.map((heading) => columnUnder(heading, row));
  const isInOtherUnit = (own) => own?.unit && own.unit !== (own.column.unit || "1");
  const converts = ({ column, unit }) =>
    column.kind === "number" && !readField({ ...column, whole: false }, inUnit("1", unit)).problem;
  const other = found.find((own) => isInOtherUnit(own) && !converts(own));
  if (other) {
    const words = "The pasted column {} is in [{}], but the table takes [{}].";
    return { problem: say(words, other.column.name, other.unit, other.column.unit) };
  }
  const places = row.columns.map((column) => found.findIndex((own) => own?.column === column));
  const twice = found.find((own, place) => own && !places.includes(place));
  if (twice) return { problem: say("Two pasted columns are called {}.", twice.column.name) };
  if (block.some((cells) => cells.slice(headings.length).some(Boolean)))
    return { problem: say("A pasted line has more cells than there are headings.") };
  const unknown = headings.filter((heading, place) => heading && !found[place]);
  const cell = (text, under) => (isInOtherUnit(under) ? inUnit(text, under.unit) : text);
  return {
    lines: block.map((cells) =>
      row.columns.map((own, at) => cell(asChosen(own, cells[places[at]] ?? ""), found[places[at]])),
    ),
    note: unknown.length ? say("These pasted columns are left out: {}.", unknown.join(", ")) : "",
  };
}

/** The `column` that a heading like `Size [kW]` names, and the `unit` that it states. */
function columnUnder(heading, row) {
  const [, words, unit = ""] = /^(.*?)(?:[[(](.*)[\])])?$/s.exec(heading.trim());
  const plain = (name) => name.normalize().replaceAll("_", " ").trim().toLowerCase();
  const column =
    row.columns.find(({ name }) => name === words.trim()) ??
    row.columns.find(({ name }) => plain(name) === plain(words));
  return column && { column, unit: unit.trim() };
}

/** A choice in any of its spellings becomes the option. What cannot be read stays, to be marked. */
function asChosen(column, cell) {
  const text = cell.trim();
  if (column.kind === "yes or no")
    return ["yes", "no"].find((own) => YES_OR_NO[own].test(text)) ?? text;
  const dotted = column.kind === "date" && /^(\d\d)\.(\d\d)\.(\d{4})$/.exec(text);
  if (dotted) return dotted.slice(1).reverse().join("-");
  if (column.kind !== "option" || column.options.includes(text)) return text;
  const names = [...column.options.map((option) => [option, option]), ...column.spellings];
  const alike = names.filter(([name]) => name.toLowerCase() === text.toLowerCase());
  return new Set(alike.map(([, option]) => option)).size === 1 ? alike[0][1] : text;
}

/** Empty lines at the end are dropped. One in the middle stays, so that no line moves up. */
function cellsOf(text, mark) {
  const cell = new RegExp(
    `(?:"([^"]*(?:""[^"]*)*)"|([^${mark}\\r\\n]*))(${mark}|\\r\\n?|\\n|$)`,
    "gy",
  );
  const block = [[]];
  for (const [, inQuotes, bare, end] of text.replace(/[\r\n]+$/, "").matchAll(cell)) {
    block.at(-1).push(bare ?? inQuotes.replaceAll('""', '"'));
    if (!end) break;
    if (end !== mark) block.push([]);
  }
  return text.trim() ? block : [];
}

// Opens a saved case under the spec as it is now, and says what has moved since it was saved.
// It follows methodic/tools/cases/opening.py.


const MOST_RESULTS = 8;
// A page's arithmetic and Python's agree to this.
const AGREEMENT = 1e-9;
// No field takes a text that starts so, and the case is refused until the reader replaces it.
const DOUBTED = "? ";

class Opening {
  /** Sentences on what has moved. */
  moved = [];

  constructor(saved, worksheet) {
    Object.assign(this, { saved, worksheet });
    const [then, now] = [saved.spec, worksheet.model.spec];
    this.isRevised = Boolean(then.hash) && then.hash !== now.hash;
    const texts = new Map();
    for (const [name, entry] of Object.entries(saved.given)) this.#take(name, entry, texts);
    this.current = this.#caseOf(texts);
    this.#compareDefaults(texts);
    this.#compareResults();
    if (!this.isRevised) return;
    if (!this.moved.length && Object.keys(saved.results).length)
      this.moved.push(say("No saved value has moved."));
    this.moved.unshift(
      say("Saved under {}, and opened under {}.", ...[then, now].map(revisionWords)),
    );
  }

  /** A file of a methodology that this one uses names its rows without their part. */
  #row(name, isGiven) {
    const { rows, inputs, sheets } = this.worksheet;
    const [bare, part = this.saved.spec.name] = name.split(".").reverse();
    const sheet = sheets.find((own) => own.part === part) ?? (name === bare && sheets[0]);
    const isCalled = (row) => row.name === bare || row.formerly.includes(bare);
    const found = [...rows.values()].find((row) => row.sheet === sheet && isCalled(row));
    return found ?? (isGiven ? inputs.find(isCalled) : undefined);
  }

  #take(name, entry, texts) {
    const row = this.#row(name, true);
    const refusal = (english) =>
      new FileProblem(say(english, quoted(this.saved.name), quoted(name)));
    if (!row?.input && !row?.holdable) {
      if (!this.isRevised) throw refusal("The case {} gives {}, which is no input.");
      const words = "{} is no longer an input, so its value, {}, is NOT USED.";
      return this.moved.push(say(words, row?.title ?? quoted(name), entryWords(entry)));
    }
    if (texts.has(row)) throw refusal("The case {} gives {} twice.");
    if (entry.value === null) return;
    if (name.split(".").at(-1) !== row.name)
      this.moved.push(say("{} is now {}.", quoted(name), row.title));
    const text = savedText(row, entry);
    texts.set(row, text);
    const { value, problem } = readSaved(row, text);
    if (problem) {
      const words = "{} cannot take the saved value, {}. Enter it again.";
      this.moved.push(say(words, row.title, entryWords(entry, row)));
    } else if (entry.lines) this.#compareColumns(row, entry);
    else if (
      (entry.unit ?? "") !== row.unit ||
      (row.kind === "option" && value !== String(entry.value))
    ) {
      const words = "{} is converted from {} to {}.";
      this.moved.push(say(words, row.title, entryWords(entry), inFull(row, value)));
    }
  }

  #compareColumns(row, { lines, units: savedUnits }) {
    for (const name of new Set(lines.flatMap(Object.keys))) {
      const [column, unit] = [
        row.columns.find((own) => own.name === name),
        savedUnits?.[name] ?? "",
      ];
      const title = `${row.title}, ${name}`;
      if (!column) this.moved.push(say("{} is no longer a column, and is NOT USED.", title));
      else if (unit !== column.unit)
        this.moved.push(say("{} is converted from {} to {}.", title, unit || 1, column.unit || 1));
    }
  }

  /** It starts from an example only where that changes nothing. Only an example can hold a row. */
  #caseOf(texts) {
    const { worksheet, saved } = this;
    const held = [...texts.keys()].filter((row) => !row.input);
    const fits = (start) =>
      start.held.length === held.length &&
      [...start.given].every(([key, value]) => {
        const row = worksheet.rows.get(key);
        return row.input
          ? texts.has(row) || row.default === null
          : texts.get(row) === textOf(row, value);
      });
    const named = worksheet.example(saved.example);
    const starts = [{ example: named }, { example: named, released: Boolean(named) }, {}];
    const start = [...starts, ...worksheet.examples.map((example) => ({ example }))]
      .map((own) => new Case(worksheet, { ...own, name: saved.name }))
      .find(fits);
    if (!start) {
      const words = "The case {} holds rows at values that no example here holds them at: {}.";
      throw new FileProblem(
        say(words, quoted(saved.name), held.map(({ title }) => title).join(", ")),
      );
    }
    const typed = new Map();
    for (const row of worksheet.inputs) {
      const text = texts.get(row) ?? textOf(row, row.default);
      const isAsStarted = isSameText(text, start.startingText(row));
      if (!isAsStarted || (texts.has(row) && !start.given.has(row.key))) typed.set(row.key, text);
    }
    return start.but({ typed });
  }

  #compareDefaults(texts) {
    const { values } = this.current.compute();
    const known = new Set(texts.keys());
    for (const [name, entry] of Object.entries(this.saved.defaults)) {
      const row = this.#row(name, true);
      if (!row?.input || known.has(row)) continue;
      known.add(row);
      const change = values[row.key] !== null && this.#change(row, entry, values[row.key]);
      if (change)
        this.moved.push(say("The default of {} was {}, and is now {}.", row.title, ...change));
    }
    const isRecorded = Object.keys({ ...this.saved.defaults, ...this.saved.results }).length;
    for (const row of this.isRevised && isRecorded ? this.worksheet.inputs : []) {
      if (known.has(row)) continue;
      const now = values[row.key];
      if (now !== null)
        this.moved.push(
          say("{} is new, and takes its default, {}.", row.title, this.#words(row, now)),
        );
      else if (row.required) this.moved.push(say("{} has no value yet.", row.title));
    }
  }

  #compareResults() {
    const { values, isRefused } = this.current.compute();
    const entries = Object.entries(this.saved.results);
    if (isRefused)
      return entries.length && this.moved.push(say("The case had results, and is now refused."));
    const sentences = entries.flatMap(([name, entry]) => {
      const row = this.#row(name);
      if (!row) return say("The result {} is no longer in the method.", quoted(name));
      const change = this.#change(row, entry, values[row.key]);
      return change ? say("{} was {}, and is now {}.", row.title, ...change) : [];
    });
    const more = sentences.splice(MOST_RESULTS).length;
    this.moved.push(
      ...sentences,
      ...(more ? [say("Other results that moved: {}.", counted(more))] : []),
    );
  }

  /** The words for the saved value and for the present one, if they differ. */
  #change(row, entry, now) {
    const { value: then = null, problem } =
      entry.value === null ? {} : readSaved({ ...row, whole: false }, savedText(row, entry));
    if (problem) return [entryWords(entry, row), this.#words(row, now)];
    if (!differs(then, now, AGREEMENT, this.isRevised ? 0 : AGREEMENT)) return null;
    const words = [then, now].map((own) => this.#words(row, own));
    const isTooSmall = words[0] === words[1] && typeof now === "number";
    return isTooSmall ? [then, now].map((own) => inFull(row, own)) : words;
  }

  #words(row, value) {
    const text = shown(row, value, this.worksheet.model.roundTo);
    return typeof value === "number" ? withUnit(row, text) : text;
  }
}

/** Each sentence once, after the names of its cases unless it is about them all. */
function whatMoved(openings) {
  const sentences = new Set(openings.flatMap(({ moved }) => moved));
  return [...sentences].map((words) => {
    const names = openings
      .filter(({ moved }) => moved.includes(words))
      .map(({ saved }) => saved.name);
    return names.length === openings.length ? words : `${names.join(", ")}: ${words}`;
  });
}

function readSaved(row, text) {
  return (row.kind === "table" ? readLines : readField)(row, text);
}

/** An entry as it would be typed. */
function savedText(row, entry) {
  const isRedated = hasOtherPrices(entry, row);
  if (row.kind !== "table") {
    if (entry.lines || row.kind === "list") return DOUBTED + entryWords(entry);
    return cellText(row, entry.value, entry.unit ?? "", isRedated);
  }
  if (!entry.lines) return [row.columns.map(() => DOUBTED + entryWords(entry))];
  const cell = (line, own) => {
    const [value, unit] = [line, entry.units ?? {}].map((of) =>
      Object.hasOwn(of, own.name) ? of[own.name] : null,
    );
    return value === null
      ? ""
      : cellText(own, value, unit ?? "", isRedated && /\p{Sc}|[A-Z]{3}|cents|mills/u.test(unit));
  };
  return entry.lines.map((line) => row.columns.map((own) => cell(line, own)));
}

function cellText(row, value, unit, isRedated) {
  const text = fieldText(value);
  if (row.kind === "text") return text;
  if (row.kind !== "number")
    return unit ? `${DOUBTED}${text} ${unit}` : asChosen(row, String(value));
  if (isRedated || typeof value !== "number") return `${DOUBTED}${text} ${unit}`.trim();
  if (unit === row.unit) return text;
  return row.measure ? `${text} [${unit || 1}]` : DOUBTED;
}

/** A bare `$` means another amount once the spec's `dollars` line names another year. */
function hasOtherPrices({ prices }, row) {
  return Boolean(prices && row?.prices) && String(prices) !== row.prices;
}

function entryWords(entry, row) {
  const { value, unit, lines } = entry;
  const words = lines
    ? say("{} lines", counted(lines.length))
    : `${fieldText(value).slice(0, 80)} ${unit ?? ""}`.trim();
  return hasOtherPrices(entry, row) ? say("{} in prices of {}", words, entry.prices) : words;
}

function revisionWords({ name, version, hash }) {
  return [name, version, hash && `(${hash.slice(0, 8)})`].filter(Boolean).join(" ").slice(0, 200);
}

// A tab for each of the reader's cases, and the controls that name, copy, delete, save and open them.


class CaseBar {
  /** `tell(kind, ...words)` shows a message. */
  constructor(store, keeper, place, tell) {
    Object.assign(this, { store, keeper, tell, worksheet: store.worksheet });
    this.tabs = element("div", { class: "tabs", role: "group", "aria-label": say("Your cases") });
    this.name = element("input", { type: "text", autocomplete: "off", maxlength: LONGEST_NAME });
    this.name.addEventListener("input", () => store.rename(this.name.value));
    this.name.addEventListener("blur", () => this.show({ current: store.current }));
    const chooser = element("input", { type: "file", accept: ".json", hidden: "" });
    chooser.addEventListener("change", () => {
      if (chooser.files.length) this.open(chooser.files[0]).finally(() => (chooser.value = ""));
    });
    this.copy = button(say("Duplicate"), () => {
      store.copy();
      this.name.select();
      this.name.focus();
    });
    this.remove = button(say("Delete"), () => {
      const { name } = store.current;
      store.remove();
      tell("note", say("{} is deleted. Undo brings it back.", name));
    });
    this.compare = button(say("Side by side"), () =>
      store.set({ isSideBySide: !store.isSideBySide }),
    );
    this.earlier = button(say("Restore last visit"), () => keeper.takeEarlier());
    const actions = [
      this.copy,
      this.remove,
      this.compare,
      offerButton(say("Save cases"), () => this.save()),
      button(say("Open cases"), () => chooser.click()),
      this.earlier,
    ];
    const controls = [
      labelled(say("Case name"), this.name),
      element("div", {}, ...actions, chooser),
    ];
    place.prepend(element("div", { class: "toolbar cases" }, this.tabs, ...controls));
  }

  show({ current }) {
    const { store, tabs } = this;
    const { cases } = store;
    // The buttons last, so that the focus stays on them.
    while (tabs.children.length > cases.length) tabs.lastChild.remove();
    cases.forEach((own, at) => {
      const tab = tabs.children[at] ?? button("", () => store.set({ openId: store.cases[at].id }));
      if (!tab.parentElement) tabs.append(tab);
      if (tab.textContent !== own.name) tab.textContent = own.name;
      tab.setAttribute("aria-pressed", own === current);
    });
    if (document.activeElement !== this.name || this.shownId !== current.id)
      this.name.value = current.name;
    this.shownId = current.id;
    tabs.hidden = this.remove.disabled = this.compare.disabled = cases.length < 2;
    this.copy.disabled = cases.length >= MOST_CASES;
    this.compare.setAttribute("aria-pressed", store.isSideBySide && cases.length > 1);
    this.earlier.hidden = !this.keeper.earlier;
  }

  save() {
    try {
      const text = caseFileOf(this.store.cases, this.worksheet);
      download(`${this.worksheet.name}.case.json`, "application/json", text);
    } catch (error) {
      this.refuse(error, "Nothing is saved.");
    }
  }

  async open(file) {
    try {
      const saved = await casesIn(file, this.worksheet);
      const opened = saved.map((each) => new Opening(each, this.worksheet));
      this.store.receive(opened.map(({ current }) => current));
      const moved = whatMoved(opened).map((words) => element("li", {}, words));
      const words = say("Cases opened from {}: {}.", file.name, opened.length);
      if (moved.length) this.tell("warning", words, element("ul", {}, ...moved));
      else this.tell("note", words);
    } catch (error) {
      this.refuse(error, "Nothing is opened.");
    }
  }

  refuse(error, outcome) {
    if (!(error instanceof FileProblem)) throw error;
    this.tell("refusal", element("b", {}, say(outcome)), " ", error.message);
  }
}

// A few amounts as a table of bars.


/** Each line has its name, its amount and the text of that. */
function bars(lines) {
  const largest = Math.max(...lines.map(([, amount]) => Math.abs(amount))) || 1;
  const line = ([name, amount, text]) => {
    const bar = element("span", { class: amount < 0 ? "bar negative" : "bar" });
    bar.style.width = `${(Math.abs(amount) / largest) * 100}%`;
    const cells = [bar, text].map((content) => element("td", {}, content));
    return element("tr", {}, element("th", { scope: "row" }, name), ...cells);
  };
  return element("table", { class: "bars" }, element("tbody", {}, ...lines.map(line)));
}

// What a total is made of.

const MOST_PARTS = 12;

/** The `total` that stands for a result, and `parts` that add up to it; or null if it has none. */
function breakdown(current, values, result) {
  const { rows } = current.worksheet;
  const used = (row) => row.uses.map((key) => rows.get(key));

  function termsOf(row) {
    if (current.held.includes(row) || current.fields.get(row.key)?.value !== undefined) return null;
    if (row.terms) return row.terms.map(([key, sign]) => ({ row: rows.get(key), sign }));
    const copied = used(row).find(
      (each) => each.unit === row.unit && values[each.key] === values[row.key],
    );
    return copied ? termsOf(copied) : null;
  }

  // A cost per unit of something is broken down as the cost behind it.
  const costs = used(result).filter((row) => /\p{Sc}/u.test(row.unit));
  const total = [result, ...(costs.length === 1 ? costs : [])].find(
    (row) => row.kind === "number" && values[row.key] && termsOf(row),
  );
  if (!total) return null;

  let terms = termsOf(total);
  const size = ({ row }) => Math.abs(values[row.key]);
  const opens = (term) =>
    size(term) > 0 && terms.length + (termsOf(term.row)?.length ?? Infinity) - 1 <= MOST_PARTS;
  for (let next; (next = terms.filter(opens).sort((a, b) => size(b) - size(a))[0]);) {
    const inner = termsOf(next.row).map(({ row, sign }) => ({ row, sign: sign * next.sign }));
    terms = terms.flatMap((term) => (term === next ? inner : [term]));
  }

  const amounts = new Map();
  for (const { row, sign } of terms)
    amounts.set(row, (amounts.get(row) ?? 0) + sign * values[row.key]);
  const parts = [...amounts]
    .map(([row, amount]) => ({ row, amount }))
    .filter(({ amount }) => amount !== 0);
  const rest = parts.reduce((left, { amount }) => left - amount, values[total.key]);
  if (Math.abs(rest) > 1e-9 * Math.abs(values[total.key])) parts.push({ row: null, amount: rest });
  return { total, parts };
}

// Draws a sweep or a list. A line is dashed where there is a warning, and broken at a refusal.


const HEIGHT = 280;
const MARGIN = { top: 26, right: 24, bottom: 44 };
const DIGIT_WIDTH = 7;
const MOST_COLUMNS = 60;

/**
 * `marked` is the case's own point of a sweep, or null for the members of a list.
 * `words` has `x`, `y`, the `summary` for a screen reader, and whether `x` `mayBeYear`.
 */
function plot(points, marked, words, width) {
  const heights = points.filter(({ y }) => y !== null).map(({ y }) => y);
  const yTicks = ticks(Math.min(0, ...heights), Math.max(0, ...heights), 5);
  const left = 14 + DIGIT_WIDTH * Math.max(...yTicks.map((tick) => brief(tick, 6).length));
  const hasColumns = !marked && points.length <= MOST_COLUMNS;
  const [low, high] = [points[0].x - hasColumns / 2, points.at(-1).x + hasColumns / 2];
  const [right, bottom] = [width - MARGIN.right, HEIGHT - MARGIN.bottom];
  const across = scale(low, high, left, right);
  const up = scale(yTicks[0], yTicks.at(-1), bottom, MARGIN.top);
  const room = 30 + DIGIT_WIDTH * Math.max(brief(low, 3).length, brief(high, 3).length, 4);
  const isWhole = points.every(({ x }) => Number.isInteger(x));
  const xTicks = ticks(low, high, (right - left) / room).filter(
    (tick) => tick >= low && tick <= high && (!isWhole || Number.isInteger(tick)),
  );
  const text = (x, y, anchor, content) => shape("text", { x, y, "text-anchor": anchor }, content);
  const column = ({ x, y }) => {
    const [start, end] = [across(x - 0.38), across(x + 0.38)];
    const d = `M${start} ${up(0)}V${up(y ?? 0)}H${end}V${up(0)}z`;
    return shape("path", { class: y < 0 ? "column negative" : "column", d });
  };
  const isMarked = marked && marked.y !== null && marked.x >= low && marked.x <= high;
  return shape(
    "svg",
    { viewBox: `0 0 ${width} ${HEIGHT}`, role: "img", "aria-label": words.summary },
    ...yTicks.map((tick) => shape("path", { class: "grid", d: `M${left} ${up(tick)}H${right}` })),
    ...yTicks.map((tick) => text(left - 8, up(tick) + 4, "end", brief(tick, 6))),
    ...xTicks.map((tick) => shape("path", { class: "grid", d: `M${across(tick)} ${bottom}v5` })),
    ...xTicks.map((tick) =>
      text(across(tick), bottom + 18, "middle", onAxis(tick, 10, words.mayBeYear)),
    ),
    text((left + right) / 2, HEIGHT - 6, "middle", words.x),
    text(0, 12, "start", words.y),
    ...(hasColumns ? points.map(column) : []),
    ...runs(hasColumns ? [] : points).map(({ members, hasWarning }) => {
      const path = members.map(({ x, y }) => `${across(x)} ${up(y)}`).join("L");
      return shape("path", { class: hasWarning ? "line warned" : "line", d: `M${path}h0` });
    }),
    isMarked ? shape("circle", { cx: across(marked.x), cy: up(marked.y), r: 5 }) : "",
  );
}

function runs(points) {
  const found = [];
  points.forEach((point, index) => {
    if (point.y === null) return;
    const before = points[index - 1]?.y ?? null;
    if (before !== null && found.at(-1).hasWarning === point.hasWarning)
      found.at(-1).members.push(point);
    else
      found.push({
        members: before === null ? [point] : [points[index - 1], point],
        hasWarning: point.hasWarning,
      });
  });
  return found;
}

function scale(low, high, start, end) {
  return (value) => Math.round((start + ((value - low) / (high - low)) * (end - start)) * 10) / 10;
}

/** Round numbers that span a range, in at most about `most` steps. */
function ticks(low, high, most) {
  if (high === low) return [low, low + 1];
  const rough = (high - low) / Math.max(most, 2);
  const decade = 10 ** Math.floor(Math.log10(rough));
  const step = decade * ([1, 2, 5].find((multiple) => multiple * decade >= rough) ?? 10);
  const [first, last] = [Math.floor(low / step), Math.ceil(high / step)];
  if (!(last - first < 100)) return [low, high];
  return Array.from({ length: last - first + 1 }, (_, index) =>
    Number(((first + index) * step).toPrecision(12)),
  );
}

// One result over a range of one input, with the other inputs as they are in the case.

const STEPS = 60;
const LONGEST_WAIT_MS = 30;
const YEARS_EACH_WAY = 10;

/** Whether a row's number is a year of the calendar, as far as its unit and its size tell. */
function isYear(input, value) {
  const [low = value, high = value] = allowedRange(input);
  const isOfOurTime = (own) => Number.isInteger(own) && own >= 1800 && own <= 2300;
  const isNamed = /year|jahr|año|année|\byr\b/i.test(`${input.name} ${input.label}`);
  return (
    !input.unit && isOfOurTime(value) && (isNamed || (low < high && [low, high].every(isOfOurTime)))
  );
}

/** From half of the input's value to one and a half times it, as far as its rules allow. */
function usualRange(input, value) {
  const [least, most] = allowedRange(input);
  if (isYear(input, value))
    return [least ?? value - YEARS_EACH_WAY, most ?? value + YEARS_EACH_WAY];
  const isPercent = input.unit === "%" && value <= 100;
  const ends = value ? [value / 2, value * 1.5].map((end) => Number(end.toPrecision(3))) : [];
  const [low = 0, high = isPercent ? 100 : 1] = ends.sort((a, b) => a - b);
  const own = [Math.max(low, least ?? low), Math.min(high, most ?? (isPercent ? 100 : high))];
  return own[0] < own[1] ? own : [least ?? low, most ?? high];
}

/** The lowest and the highest number that an input's rules require, where they state one. */
function allowedRange({ rules = [] }) {
  const required = rules.filter((rule) => rule.kind === "require" && rule.limits?.length === 1);
  const fixed = required
    .flatMap(({ limits }) => limits[0])
    .filter(([, own]) => typeof own === "number");
  const ends = (sign) => fixed.filter(([relation]) => relation[0] === sign).map(([, end]) => end);
  return [Math.max(...ends(">")), Math.min(...ends("<"))].map((end) =>
    Number.isFinite(end) ? end : undefined,
  );
}

/** An input that is refused unless it is whole, such as a count, is swept over whole numbers. */
async function sweepRange(current, result, input, low, high, signal) {
  const values = spread(low, high);
  const whole = [...new Set(values.map(Math.round))].filter((x) => x >= low && x <= high);
  const isStepped = input.whole || isYear(input, current.compute().values[input.key]);
  if (isStepped) return sweep(current, result, input, whole, signal);
  const points = await sweep(current, result, input, values, signal);
  const isCount = whole.length > 1 && points.every(({ x, y }) => y === null || Number.isInteger(x));
  return isCount ? sweep(current, result, input, whole, signal) : points;
}

function spread(low, high) {
  const at = (step) => low * (1 - step / STEPS) + high * (step / STEPS);
  return Array.from({ length: STEPS + 1 }, (_, step) => Number(at(step).toPrecision(12)));
}

/**
 * For each value of the input, `y` is the result, or null where there is none.
 * It lets the page answer the reader in between, and stops short once the `signal` is aborted.
 */
async function sweep(current, result, input, values, signal) {
  const [settings, points] = [current.settings(), []];
  let started = performance.now();
  for (const x of values) {
    if (performance.now() - started > LONGEST_WAIT_MS) {
      await new Promise((resolve) => setTimeout(resolve));
      started = performance.now();
    }
    if (signal.aborted) break;
    settings[input.key] = x;
    const outcome = current.worksheet.model.evaluate(settings);
    points.push({ x, y: outcome.values[result.key], hasWarning: outcome.warnings.length > 0 });
  }
  return points;
}

// A chart of any result against any input, with the result's breakdown beside it.


class Charts {
  constructor(worksheet, place, onChoice) {
    this.worksheet = worksheet;
    const results = [...worksheet.rows.values()].filter(
      (row) => !row.input && row.kind === "number",
    );
    const headline = worksheet.rows.get(worksheet.sheet.headline);
    const inputs = worksheet.inputs.filter(({ kind }) =>
      ["number", "option", "yes or no"].includes(kind),
    );
    this.results = this.menu(results, headline);
    this.inputs = this.menu(inputs, usualInput(inputs, worksheet.behind(headline)));
    this.ends = [0, 1].map(() => element("input", { type: "text", autocomplete: "off" }));
    this.range = element(
      "div",
      {},
      labelled(say("From"), this.ends[0]),
      labelled(say("To"), this.ends[1]),
    );
    this.figures = [
      element("figure", { class: "sweep" }),
      element("figure", { class: "breakdown" }),
    ];
    const controls = [
      labelled(say("Result"), this.results),
      labelled(say("Against"), this.inputs),
      this.range,
    ];
    const toolbar = element("div", { class: "toolbar" }, ...controls);
    place.replaceChildren(toolbar, element("div", { class: "figures" }, ...this.figures));
    this.results.addEventListener("change", onChoice);
    this.inputs.addEventListener("change", () => {
      this.ends.forEach((end) => (end.value = ""));
      this.draw();
    });
    this.range.addEventListener("input", () => this.draw());
    new ResizeObserver(() => this.drawIfResized()).observe(this.figures[0]);
  }

  get result() {
    return this.worksheet.rows.get(this.results.value);
  }

  menu(rows, chosen) {
    const options = (sheet) =>
      rows.filter((row) => row.sheet === sheet).map((row) => option(row.key, axisWords(row)));
    const groups = this.worksheet.sheets.map((sheet) =>
      element("optgroup", { label: sheet.title }, ...options(sheet)),
    );
    const entries =
      groups.length > 1 ? groups.filter((group) => group.children.length) : [...groups[0].children];
    const select = element("select", { autocomplete: "off" }, ...entries);
    select.value = chosen.key;
    return select;
  }

  /** A sweep computes many cases, so it waits for a pause in the typing. Nothing stale shows meanwhile. */
  show(view) {
    this.view = view;
    this.figures[0].setAttribute("aria-busy", true);
    this.figures[1].replaceChildren(...this.parts());
    this.sweeping?.abort();
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.draw(), 120);
  }

  drawIfResized() {
    if (this.width && this.width !== this.figures[0].clientWidth)
      requestAnimationFrame(() => this.draw());
  }

  async draw() {
    const input = this.worksheet.rows.get(this.inputs.value);
    this.width = this.figures[0].clientWidth;
    this.range.hidden = input.kind !== "number";
    this.sweeping?.abort();
    const { signal } = (this.sweeping = new AbortController());
    this.figures[0].setAttribute("aria-busy", true);
    const parts = await this.swept(input, signal);
    if (signal.aborted) return;
    const caption = element("figcaption", {}, say("{} against {}", this.result.title, input.title));
    this.figures[0].replaceChildren(caption, ...parts);
    this.figures[0].removeAttribute("aria-busy");
  }

  async swept(input, signal) {
    const { current, outcome } = this.view;
    if (outcome.isRefused) return [sentence("There is no chart while the case is refused.")];
    if (outcome.isLong && this.askedFor !== current) {
      const ask = () => {
        this.askedFor = current;
        this.draw();
      };
      const asking = element("div", { class: "toolbar" }, button(say("Draw the chart"), ask));
      return [sentence("With so many lines, the chart takes a while."), asking];
    }
    const marked = { x: outcome.values[input.key], y: outcome.values[this.result.key] };
    if (input.kind !== "number") {
      const points = await sweep(
        current,
        this.result,
        input,
        input.kind === "yes or no" ? [true, false] : input.options,
        signal,
      );
      const words = ({ x, hasWarning }) =>
        wordsOf(x) +
        (x === marked.x ? ` (${say("this case")})` : "") +
        (hasWarning ? `, ${say("with a warning")}` : "");
      return [
        this.bars(
          points.map((point) => [words(point), point.y]),
          this.result,
        ),
      ];
    }
    const usual = usualRange(input, marked.x);
    this.ends.forEach((end, index) => (end.placeholder = fieldText(usual[index])));
    const [low, high] = this.ends.map(
      (end, index) =>
        readField({ ...input, whole: false }, end.value.trim() || fieldText(usual[index])).value,
    );
    if (!(low < high && Number.isFinite(high - low)))
      return [sentence("From and To must be numbers, the smaller first.")];
    const points = await sweepRange(current, this.result, input, low, high, signal);
    const computed = points.filter(({ y }) => y !== null);
    if (!computed.length || points.length < 2)
      return [sentence("There is no result anywhere in this range.")];
    const mayBeYear = isYear(input, marked.x);
    const at = ({ x, y }) => say("{} at {}", this.text(this.result, y), onAxis(x, 6, mayBeYear));
    const summary = say("From {} to {}.", at(computed[0]), at(computed.at(-1)));
    const words = { x: axisWords(input), y: typesetUnit(this.result.unit), summary, mayBeYear };
    const key = [
      summary,
      marked.x !== null &&
        marked.y !== null &&
        marked.x >= low &&
        marked.x <= high &&
        say("The dot is this case."),
      computed.some(({ hasWarning }) => hasWarning) && say("Dashes mark cases with a warning."),
      computed.length < points.length && say("A gap is where there is no result."),
    ];
    return [
      plot(points, marked, words, Math.max(this.width, 280)),
      element("p", {}, key.filter(Boolean).join(" ")),
    ];
  }

  parts() {
    const { current, outcome } = this.view;
    if (outcome.isRefused) return [];
    const found = breakdown(current, outcome.values, this.result);
    if (!found)
      return [
        sentence("{} is not a sum of other rows, so it has no breakdown.", this.result.title),
      ];
    const { total, parts } = found;
    const name = (row) =>
      row
        ? element("a", { href: this.worksheet.href(row) }, row.title)
        : say("Other terms and rounding");
    const table = this.bars(
      parts.map(({ row, amount }) => [name(row), amount]),
      total,
    );
    const sum = this.text(total, outcome.values[total.key]);
    table.append(
      element(
        "tfoot",
        {},
        element(
          "tr",
          {},
          element("th", { scope: "row" }, say("Total")),
          element("td"),
          element("td", {}, sum),
        ),
      ),
    );
    return [element("figcaption", {}, say("Breakdown of {}", axisWords(total))), table];
  }

  bars(amounts, row) {
    const text = (amount) => (amount === null ? say("no result") : this.text(row, amount));
    return bars(amounts.map(([name, amount]) => [name, amount, text(amount)]));
  }

  text(row, value) {
    return shown(row, value, this.worksheet.model.roundTo);
  }
}

/** The first number with a unit that the result depends on. */
function usualInput(inputs, behind) {
  const numbers = inputs.filter((row) => row.kind === "number" && behind.has(row.key));
  return numbers.find((row) => row.unit) ?? numbers[0] ?? inputs[0];
}

function axisWords(row) {
  return row.unit ? `${row.title}, ${typesetUnit(row.unit)}` : row.title;
}

function sentence(...words) {
  return element("p", {}, say(...words));
}

// The field, drop-down or tick box of an input.


class Field {
  /** Whether a case takes too long to compute at each key. Leaving the field counts as Enter. */
  static waitsForEnter = false;

  constructor(row, onChange) {
    this.row = row;
    this.control = controlOf(row);
    this.isTickBox = this.control.type === "checkbox";
    this.control.name = row.key;
    this.label = row.unit ? say("{}, in {}", row.title, row.unit) : row.title;
    this.control.setAttribute("aria-label", this.label);
    for (const kind of ["input", "change"]) {
      const isDue = () => kind === (Field.waitsForEnter ? "change" : "input");
      this.control.addEventListener(kind, () => isDue() && onChange(row, this.text));
    }
  }

  get text() {
    if (this.isTickBox) return this.control.checked ? "yes" : "no";
    return this.control.value;
  }

  /** `standIn` is what the method takes where the field is left empty. */
  show(text, standIn, isRefused) {
    const { control } = this;
    if (control.options) this.offerStray(text);
    if (this.isTickBox) control.checked = text === "yes";
    else if (control.value !== text) control.value = text;
    if (control.type === "text") control.placeholder = standIn;
    else if (control.options?.[0].value === "")
      control.options[0].text = standIn ? `(${standIn})` : "";
    control.setAttribute("aria-invalid", isRefused);
  }

  /** A drop-down shows a pasted word that is none of its options, until another is chosen. */
  offerStray(text) {
    if (this.stray?.value === text) return;
    this.stray?.remove();
    const isOffered = [...this.control.options].some(({ value }) => value === text);
    this.stray = isOffered ? null : this.control.appendChild(option(text, text));
  }
}

function controlOf(row) {
  const mayBeEmpty = row.default === null;
  if (row.kind === "date" && !row.isColumn)
    return element("input", { type: "date", max: "9999-12-31", autocomplete: "off" });
  if (["number", "text", "date"].includes(row.kind)) {
    // A number field would hide what was typed wrongly, and a decimal keypad has no minus sign.
    return element("input", {
      type: "text",
      class: row.kind,
      autocomplete: "off",
      spellcheck: "false",
    });
  }
  if (row.kind === "yes or no" && !mayBeEmpty && !row.isColumn) {
    return element("input", { type: "checkbox", autocomplete: "off" });
  }
  const options = [
    ...(mayBeEmpty ? [""] : []),
    ...(row.kind === "yes or no" ? ["yes", "no"] : row.options),
  ];
  const words = (each) => (row.kind === "yes or no" ? say(each) : each);
  return element(
    "select",
    { autocomplete: "off" },
    ...options.map((each) => option(each, words(each))),
  );
}

// Shows a long table some lines at a time, so that its length does not slow the page.


const MOST_PRINTED = 1000;

class Pager {
  constructor(size, onTurn) {
    Object.assign(this, { size, start: 0, length: 0 });
    const turn = (start) => {
      this.start = start;
      onTurn();
    };
    this.back = button(say("Previous"), () => turn(Math.max(this.start - size, 0)));
    this.next = button(say("Next"), () => turn(this.start + size));
    this.from = element("input", { type: "number", min: 1, "aria-label": say("First line shown") });
    this.from.addEventListener("change", () => turn(Math.max(Math.floor(this.from.value) - 1, 0)));
    this.rest = element("span");
    const words = element("span", {}, ...sayAround("Lines {}", [this.from, " ", this.rest]));
    this.controls = element("div", { class: "pager" }, words, this.back, this.next);
    for (const [event, most] of Object.entries({ beforeprint: MOST_PRINTED, afterprint: size })) {
      addEventListener(event, () => {
        this.size = most;
        onTurn();
      });
    }
  }

  reveal(position) {
    const isShown = position >= this.start && position < this.start + this.size;
    if (!isShown) this.start = position - (position % this.size);
  }

  /** Of the lines that show now, from 0. */
  positions(length) {
    if (length <= this.size) this.start = 0;
    else if (this.start >= length) this.reveal(length - 1);
    const end = Math.min(this.start + this.size, length);
    this.controls.hidden = length <= this.size;
    this.from.value = this.start + 1;
    this.rest.textContent = say("to {} of {}", counted(end), counted(length));
    [this.back.disabled, this.next.disabled] = [this.start === 0, end === length];
    return Array.from({ length: end - this.start }, (_, at) => this.start + at);
  }
}

// An input table as a grid, in which the reader edits, adds, removes and pastes lines.


const LINES_SHOWN = 50;

class Grid {
  /** `place` holds the table as it was built. */
  constructor(row, place, store) {
    Object.assign(this, { row, store, shown: [] });
    this.body = place.querySelector("tbody");
    this.body.replaceChildren();
    place.querySelector(".cut")?.remove();
    place.querySelector("thead tr").append(element("td", { class: "removing" }));
    this.pager = new Pager(LINES_SHOWN, () => this.draw());
    this.adding = button(say("Add a line"), () => this.add());
    const words = say("Paste here to replace all lines");
    const target = element("input", {
      type: "text",
      placeholder: words,
      "aria-label": `${row.label}: ${words}`,
    });
    target.addEventListener("paste", (event) => this.paste(event));
    target.addEventListener("input", () => (target.value = ""));
    this.notice = element("div", { class: "notice", role: "status" });
    const controls = element("div", {}, row.length ? "" : this.adding, target);
    place.append(element("div", { class: "toolbar" }, controls, this.pager.controls), this.notice);
  }

  get lines() {
    return this.view.current.text(this.row);
  }

  show(view) {
    this.view = view;
    this.messages = view.outcome.messages.filter(({ row, line }) => row === this.row && line);
    this.notice.replaceChildren();
    // A bad line comes into sight, unless the reader is typing in another.
    const bad = this.messages.find(({ kind }) => kind === "refusal");
    if (bad && !this.isEditing) this.pager.reveal(bad.line - 1);
    this.draw();
  }

  draw() {
    const positions = this.pager.positions(this.lines.length);
    while (this.shown.length > positions.length) this.shown.pop().line.remove();
    while (this.shown.length < positions.length) this.shown.push(this.newLine());
    const others = linesOf(this.row, this.view.comparison?.values[this.row.key]);
    positions.forEach((at, index) => this.fill(this.shown[index], at, others[at]));
  }

  /** Its elements last, and show whichever line is at their place, so that the focus stays. */
  newLine() {
    const own = { number: element("th", { scope: "row" }) };
    own.cells = this.row.columns.map((column, place) => {
      const field = new Field(column, (_, text) =>
        this.edit(this.lines.with(own.at, this.lines[own.at].with(place, text))),
      );
      const aside = element("small", { class: "compared" });
      const cell = element(
        "td",
        { class: column.kind === "number" ? "" : "words" },
        field.control,
        aside,
      );
      cell.addEventListener("paste", (event) => this.paste(event, { at: own.at, place }));
      return { field, aside, cell };
    });
    own.removing = button("✕", () => this.remove(own.at));
    const last = element("td", { class: "removing" }, this.row.length ? "" : own.removing);
    own.line = element("tr", {}, own.number, ...own.cells.map(({ cell }) => cell), last);
    this.body.append(own.line);
    return own;
  }

  fill(own, at, other) {
    const texts = this.lines[at];
    const { problems } = readLine(this.row, texts);
    const message = this.messages.find(({ line }) => line === at + 1);
    own.at = at;
    own.number.textContent = at + 1;
    own.line.className = problems ? "refusal" : (message?.kind ?? "");
    own.removing.setAttribute("aria-label", say("Remove line {}", at + 1));
    own.cells.forEach(({ field, aside }, place) => {
      const isBlamed = message?.kind === "refusal" && message.column === field.row.name;
      const problem = problems?.[place] ?? (isBlamed ? message.text : "");
      field.show(texts[place], "", Boolean(problem));
      field.control.title = problem;
      field.control.setAttribute("aria-label", say("{}, line {}", field.label, at + 1));
      const differs = other && other[place] && other[place] !== texts[place];
      aside.textContent = differs ? `${this.view.comparison.name}: ${other[place]}` : "";
    });
  }

  edit(lines, words) {
    this.isEditing = true;
    this.change(lines, words);
    this.isEditing = false;
  }

  /** With `words` that name it, the change can be undone. */
  change(lines, words) {
    const { store, row } = this;
    if (words) store.replace({ typed: store.current.with(row, lines).typed }, words);
    else store.type(row, lines);
  }

  add() {
    this.pager.reveal(this.lines.length);
    this.edit([...this.lines, emptyLine(this.row)]);
    this.shown.at(-1).cells[0].field.control.focus();
  }

  remove(at) {
    this.edit(this.lines.toSpliced(at, 1), say("Remove line {}", at + 1));
    if (!this.body.contains(document.activeElement)) this.adding.focus();
  }

  /** Without a `start`, the cells replace every line. */
  paste(event, start) {
    const text = event.clipboardData.getData("text/plain");
    if (start && !/[\t\n]/.test(text)) return;
    event.preventDefault();
    const { lines, note, problem } = pasted(this.row, text, start && this.lines, start);
    if (lines) this.change(lines, say("Paste"));
    const words =
      problem ?? `${say("Lines in the table now: {}.", counted(lines.length))} ${note ?? ""}`;
    this.notice.replaceChildren(messageLine({ kind: problem ? "refusal" : "note", text: words }));
  }
}

// A case as the query of a link: ?from=table_1&in.unit_size=500+MW&spec=898d90a2&end
// Each number has its unit, so that it means the same under a revised spec.


// A link that is cut short could otherwise turn 500 into 50.
const END = "end";
const INPUT = "in.";
// What cannot be read goes as it was typed, so that it is refused again and no other case passes
// for this one. A table's lines are then JSON.
const UNREAD = "typed.";
const LEFT_OUT = "without";
const SPEC = "spec";
// Web servers and mail programs refuse or cut a longer address.
const LONGEST_QUERY = 8000;
const SHORTEST_CELL = "0%09".length;

/** The `query`, and the tables that are `tooLong` for it. It names those, so that none goes unmissed. */
function linkTo(current) {
  const { worksheet, typed } = current;
  if (current.isOpening && !hasOwnName(current)) return { query: "", tooLong: [] };
  const query = new URLSearchParams({ from: current.example?.name ?? "" });
  if (hasOwnName(current)) query.set("name", current.name);
  if (current.released) query.set("held", "no");
  const tooLong = [];
  for (const [key, text] of typed) {
    const [row, { problem }] = [worksheet.rows.get(key), current.fields.get(key)];
    const name = (problem ? UNREAD : INPUT) + key;
    if (row.kind !== "table") {
      const own = problem ? text : withMarks(row, text, language.marks, ENGLISH_MARKS);
      query.set(name, !problem && row.kind === "number" ? inUnit(own, row.unit) : own);
      continue;
    }
    if (text.length * row.columns.length * SHORTEST_CELL < LONGEST_QUERY)
      query.set(name, problem ? JSON.stringify(text) : tabbedText(row, text, ENGLISH_MARKS));
    if (query.has(name) && String(query).length <= LONGEST_QUERY) continue;
    query.delete(name);
    tooLong.push(row);
  }
  if (tooLong.length) query.set(LEFT_OUT, tooLong.map(({ key }) => key).join(" "));
  query.set(SPEC, shortHash(worksheet));
  return { query: `?${query}&${END}`, tooLong };
}

/** Whether a query says that it was made under another revision of the spec. */
function isOfOtherRevision(search, worksheet) {
  const query = new URLSearchParams(search);
  return query.has(END) && query.has(SPEC) && query.get(SPEC) !== shortHash(worksheet);
}

function shortHash({ model }) {
  return model.spec.hash.slice(0, 8);
}

/** What a link gives for an input, as it would be typed. Null if it cannot be read. */
function asTyped(row, text) {
  const own = (facts, cell) => withMarks(facts, cell, ENGLISH_MARKS, language.marks);
  const bare = row.kind === "number" && text.slice(0, -unitSuffix(row.unit).length);
  if (bare && inUnit(bare, row.unit) === text) return own(row, bare);
  if (row.kind === "option") return asChosen(row, text);
  if (row.kind !== "table") return own(row, text);
  const { lines, note } = pasted(row, text);
  const cells = lines?.map((line) => row.columns.map((column, place) => own(column, line[place])));
  return !cells || note || cells.flat().includes(null) ? null : cells;
}

function asUnread(row, text) {
  if (row.kind !== "table") return text;
  const isLine = (line) =>
    line.length === row.columns.length && line.every((cell) => typeof cell === "string");
  try {
    const lines = JSON.parse(text);
    return lines.every(isLine) ? lines : null;
  } catch {
    return null;
  }
}

/** A query's case, and the tables that it `leftOut`; or the page's own case, and the `damage`. */
function caseFrom(search, worksheet) {
  const query = new URLSearchParams(search);
  const opening = new Case(worksheet, { example: worksheet.examples[0] });
  const names = [...query.keys()];
  const inputs = names.filter((name) => name.startsWith(INPUT) || name.startsWith(UNREAD));
  const damaged = (...words) => ({ current: opening, damage: say(...words) });
  if (!query.has("from") && !query.has(END) && !inputs.length) return { current: opening };
  if (!query.has("from") || !query.has(END)) return damaged("part of it is missing");
  if (new Set(names).size < names.length) return damaged("it gives something twice");

  // What follows the end was added by someone else, such as a mail program.
  const known = ["from", "name", "held", LEFT_OUT, SPEC, ...inputs];
  const stray = names.slice(0, names.indexOf(END)).find((name) => !known.includes(name));
  if (stray !== undefined) return damaged("{} means nothing here", quoted(stray));
  if ((query.get("held") ?? "no") !== "no") return damaged("it is unclear which rows it holds");
  const example = worksheet.example(query.get("from"));
  if (query.get("from") && !example)
    return damaged("there is no example {}", quoted(query.get("from")));

  const start = { example, released: query.has("held"), name: query.get("name") ?? "" };
  let current = new Case(worksheet, start);
  for (const name of inputs) {
    const [key, isUnread] = [name.slice(name.indexOf(".") + 1), name.startsWith(UNREAD)];
    const row = worksheet.inputCalled(key);
    if (!row) return damaged("there is no input {}", quoted(key));
    const text = (isUnread ? asUnread : asTyped)(row, query.get(name));
    if (text !== null) current = current.with(row, text);
    const isBad =
      text === null || (current.typed.has(row.key) && current.fields.get(row.key).problem);
    if (isUnread ? text === null : isBad)
      return damaged("{} cannot be {}", row.title, quoted(query.get(name)));
  }
  // A table that the link left out opens with one empty line, so that no other case passes for it.
  const leftOut = (query.get(LEFT_OUT)?.split(" ") ?? []).map((key) => worksheet.inputCalled(key));
  if (!leftOut.every((row) => row?.kind === "table")) return damaged("part of it is missing");
  for (const row of leftOut) current = current.with(row, [emptyLine(row)]);
  return { current, leftOut };
}

// The store as plain data, for a browser to keep, and back. The spec may change in between.


function snapshotOf(store) {
  const { cases, undoable, openId, lastId, against, isSideBySide, worksheet } = store;
  const plain = ({ id, name, example, released, typed }) => {
    const entries = [...typed].map(([key, text]) => [key, text, formOf(worksheet.rows.get(key))]);
    return { id, name, example: example?.name, released, entries };
  };
  return {
    hash: worksheet.model.spec.hash,
    cases: cases.map(plain),
    undoable: undoable.map(withCases(plain)),
    choices: { openId, lastId, against, isSideBySide },
  };
}

/** The `state` for `Store.set`, and the names of the inputs and examples that are `lost` from it. */
function revived(snapshot, worksheet) {
  const lost = new Set();
  const live = ({ entries, ...rest }) => {
    const [example, typed] = [worksheet.example(rest.example), new Map()];
    if (rest.example && !example) lost.add(rest.example);
    for (const [key, text, [kind, form]] of entries) {
      const row = worksheet.inputCalled(key);
      if (row?.kind !== kind) lost.add(row?.title ?? key);
      else if (kind !== "table") typed.set(row.key, carriedText(row, text, form));
      else typed.set(row.key, carriedLines(row, text, form, lost));
    }
    return new Case(worksheet, { ...rest, example, typed });
  };
  const cases = snapshot.cases.map(live);
  const missed = [...lost];
  const undoable = snapshot.undoable.map(withCases(live));
  return { state: { ...snapshot.choices, cases, undoable }, lost: missed };
}

/** What a text depends on for its meaning. */
function formOf({ kind, unit, columns }) {
  return [kind, columns?.map((own) => `${own.name} [${own.unit}]`).join() ?? unit];
}

function carriedText(row, text, unit) {
  if (row.kind === "option") return asChosen(row, text);
  return row.kind === "number" && unit !== row.unit ? inUnit(text, unit) : text;
}

/** Cells follow their columns' names. A new column is empty, which refuses the case. */
function carriedLines(row, lines, form, lost) {
  const before = [...form.matchAll(/([^,]+?) \[(.*?)\]/g)].map(([, name, unit]) => ({ name, unit }));
  const places = row.columns.map(({ name }) => before.findIndex((own) => own.name === name));
  before.forEach(({ name }, place) => places.includes(place) || lost.add(`${row.title} (${name})`));
  const cell = (line, place, column) =>
    place < 0 ? "" : carriedText(column, line[place], before[place].unit);
  return lines.map((line) => row.columns.map((column, at) => cell(line, places[at], column)));
}

function withCases(change) {
  return ({ before, after, ...rest }) => ({
    ...rest,
    before: change(before),
    after: after && change(after),
  });
}

// Where a browser keeps one tab's record of its cases, with a copy that outlasts the tab.

const BEFORE = " before";

class TabStorage {
  constructor(key) {
    this.key = key;
    this.revision = 0;
    // Among files, Chromium's next page now and then gets an older storage of the tab, or none.
    // The copy is never late, and the window's name says whether this very tab wrote it.
    this.needsStamp = location.protocol === "file:";
  }

  /** What this tab wrote last, if anything. */
  read() {
    const stamp = this.needsStamp && new URLSearchParams(window.name).get(this.key);
    const own = attempt(() => JSON.parse(sessionStorage.getItem(this.key)));
    const copy = stamp && this.copies().find((each) => each.stamp === stamp);
    const latest = copy && !(own?.revision >= copy.revision) ? copy : own;
    this.revision = latest?.revision ?? 0;
    return latest;
  }

  /** Those of the last two tabs that held a case, the later first. */
  copies() {
    const read = (key) => attempt(() => JSON.parse(localStorage.getItem(key)));
    return [this.key, this.key + BEFORE].map(read).filter(Boolean);
  }

  /** Whether the record is kept. It has the number of its `tab`, and may be `isBlank`. */
  write({ tab, isBlank, ...rest }) {
    const [stamp, revision] = [String(Math.random()), (this.revision += 1)];
    const record = { isBlank, tab, stamp, revision, ...rest };
    const stores = (own) => {
      const text = JSON.stringify(own);
      sessionStorage.setItem(this.key, text);
      attempt(() => this.#copy(text, own));
      return true;
    };
    if (attempt(() => stores(record)) || attempt(() => stores({ ...record, undoable: [] })))
      return true;
    // An older state must not pass for this one.
    attempt(() => sessionStorage.removeItem(this.key));
    this.#stamp("");
    return false;
  }

  /** The copy that another tab left moves to the second place. */
  #copy(text, { tab, isBlank, stamp }) {
    this.#stamp(stamp);
    const last = localStorage.getItem(this.key);
    const [, wasBlank, owner] = /^\{"isBlank":(\w+),"tab":([^,]+)/.exec(last) ?? [];
    if (isBlank && Number(owner) !== tab) return;
    if (wasBlank === "false" && Number(owner) !== tab)
      localStorage.setItem(this.key + BEFORE, last);
    localStorage.setItem(this.key, text);
  }

  #stamp(stamp) {
    if (!this.needsStamp) return;
    const stamps = new URLSearchParams(window.name);
    stamps.set(this.key, stamp);
    window.name = stamps;
  }
}

/** Storage and history throw in a sandboxed frame, when they are full, and when used too often. */
function attempt(action) {
  try {
    return action();
  } catch {
    return undefined;
  }
}

// Keeps the store through a reload, Back, Forward and a change of sheet.
//
// The tab's storage has the cases, and the address is drawn from them. An address is read only
// when it comes from outside, which starts a visit. Each entry of the history is marked with its
// visit, so that Back never brings an older state of a case with it.


class Keeper {
  /** Whether the tab's storage has the store as it is now. */
  isKept = false;
  /** The id of the case that each visit has open. */
  visits = [];

  /** `tell(kind, words)` shows a message. */
  constructor(store, tell) {
    Object.assign(this, { store, tell, worksheet: store.worksheet });
    const folder = location.pathname.replace(/[^/]*$/, "");
    this.storage = new TabStorage(`methodic ${folder} ${this.worksheet.name}`);
  }

  /** Fills the store, and follows it from then on. Each change is kept before it is drawn. */
  start(draw) {
    const kept = this.#revived(this.storage.read());
    const isAnothers = ({ tab, isBlank }) => tab !== kept?.tab && !isBlank;
    this.taken = kept?.taken;
    this.earlier = this.#revived(this.storage.copies().find(isAnothers));
    if (this.earlier?.tab === this.taken) this.earlier = null;
    this.store.subscribe(() => this.#keep());
    this.store.subscribe(draw);
    this.#arrive(kept);
    addEventListener("popstate", () => this.#showAddress());
    addEventListener("pageshow", ({ persisted }) => {
      const latest = persisted && this.#revived(this.storage.read());
      if (latest) this.#arrive(latest);
    });
    // A field that waits for Enter counts once it loses the focus.
    addEventListener("pagehide", () => document.activeElement?.blur());
    // On Back, Firefox shows a cached file with a stale copy of the storage. This stops the caching.
    if ("mozInnerScreenX" in window) addEventListener("unload", () => {});
    for (const kind of ["click", "pointerdown", "focusin"])
      document.addEventListener(kind, (event) => this.#follow(event), true);
  }

  /** Adds the cases that an earlier tab left. */
  takeEarlier() {
    const { earlier } = this;
    [this.earlier, this.taken] = [null, earlier.tab];
    this.store.receive(earlier.state.cases);
    this.#tellOf(earlier);
  }

  #arrive(kept) {
    const { store } = this;
    const [search, mark] = [location.search, attempt(() => history.state.methodic)];
    this.tab = kept?.tab ?? Math.random();
    this.visits = kept?.visits ?? [];
    Object.assign(store, kept?.state);
    const isOwn = kept && (search === linkTo(store.current).query || (!search && kept.hasLeft));
    if (mark?.tab === this.tab || isOwn) {
      this.visit = mark?.tab === this.tab ? mark.visit : kept.visit;
      store.set({ openId: (store.withId(this.visits[this.visit]) ?? store.current).id });
      return this.#tellOf(kept);
    }
    const { current, damage, leftOut } = caseFrom(search, this.worksheet);
    this.visit = this.visits.length;
    Object.assign(store, { against: null, isSideBySide: false });
    store.receive([current]);
    const isRevised = isOfOtherRevision(search, this.worksheet);
    this.#tellOf(kept, isRevised);
    const names = leftOut?.map(({ label }) => label).join(", ");
    if (damage) {
      const words = isRevised
        ? "The link was made before the method was revised: {}. The page shows its default case instead."
        : "The link is damaged: {}. The page shows its default case instead.";
      this.tell("refusal", say(words, damage));
    } else if (names) {
      const words = "The table {} was too long for the link. Paste its lines again.";
      this.tell("refusal", say(words, names));
    }
  }

  /** Says that the spec has changed since a record was kept, or since the link was made. */
  #tellOf(kept, isLinkOlder = false) {
    const isOlder = kept && !kept.isBlank && kept.hash !== this.worksheet.model.spec.hash;
    // In the editor, each keystroke revises the spec.
    const isNews = (isOlder || isLinkOlder) && !document.getElementById("draft-mark");
    const words = "The revised method cannot take these from your cases: {}.";
    const sentences = [
      isNews && say("The method has been revised since these cases were typed."),
      kept?.lost.length && say(words, kept.lost.join(", ")),
    ].filter(Boolean);
    if (sentences.length) this.tell("warning", sentences.join(" "));
  }

  #keep() {
    this.visits[this.visit] = this.store.openId;
    this.link = linkTo(this.store.current);
    this.#write();
    this.#showAddress();
  }

  #write(hasLeft = false) {
    const { tab, visit, visits, taken, store } = this;
    const facts = { tab, visit, visits, taken, hasLeft, isBlank: store.isBlank };
    this.isKept = this.storage.write({ ...snapshotOf(store), ...facts });
  }

  /** The record with its `state` and what is `lost` from it. Null if there is none to read. */
  #revived(record) {
    const found = attempt(() => revived(record, this.worksheet));
    const isSound = found?.state.cases.some(({ id }) => id === found.state.openId);
    return isSound ? { ...record, ...found } : null;
  }

  #showAddress() {
    const methodic = { tab: this.tab, visit: this.visit };
    const address = location.pathname + this.link.query + location.hash;
    attempt(() => history.replaceState({ methodic }, "", address));
  }

  /** A link to another sheet carries the case, for a new tab or a browser that stores nothing. */
  #follow({ type, target }) {
    const link = target.closest?.("a[href]:not([download])");
    if (!link || link.getAttribute("href").startsWith("#")) return;
    const address = (page) => attempt(() => new URL(page, location.href).href);
    const page = link.href.replace(/[?#].*/, "");
    const sheet = this.worksheet.sheets.find((each) => address(each.page) === page);
    if (sheet) link.setAttribute("href", sheet.page + this.link.query + link.hash);
    // She may come back by a link of the site that knows nothing of her case.
    else if (type === "click") this.#write(true);
  }
}

// How each `verify` came out. It follows methodic/document/results.py.


/** One for each member of a list, or else just one. */
function checksOf(row, values) {
  const keys = [row.key, row.check.demand, row.check.capacity];
  const [verdicts, demands, capacities] = keys.map((key) => [values[key] ?? null].flat());
  return verdicts.map((passes, at) => {
    const [demand, capacity] = [demands[at] ?? null, capacities[at] ?? null];
    const ratio = row.check.hasRatio && demand !== null && capacity > 0 ? demand / capacity : NaN;
    return { passes, demand, capacity, ratio: Number.isFinite(ratio) ? ratio : null, at };
  });
}

/** The check itself; or of a list, the member that fails worst or comes nearest to failing. */
function governing(row, values) {
  const checks = checksOf(row, values);
  const failing = checks.filter(({ passes }) => !passes);
  const among = failing.length ? failing : checks;
  const hasRatios = among.every(({ ratio }) => ratio !== null);
  const size = (check) => (hasRatios ? check.ratio : check.demand - check.capacity);
  if (!among.length) return { passes: null, demand: null, capacity: null, ratio: null };
  return among.reduce((worst, own) => (size(own) > size(worst) ? own : worst));
}

/** A value's text, with the mark of its verdict if the row is a `verify`. */
function marked(row, value, text) {
  const verdicts = row.check ? [value ?? []].flat() : [];
  if (!verdicts.length) return text;
  return element("b", { class: `verdict ${verdicts.every(Boolean) ? "passes" : "fails"}` }, text);
}

/** What stands under the verdict on a check's own line. */
function sidesOf(row, values, worksheet) {
  const check = governing(row, values);
  if (check.demand === null || check.capacity === null) return [];
  const text = (side) =>
    shown(worksheet.rows.get(row.check[side]), check[side], worksheet.model.roundTo);
  const sides = {
    "Governing line": row.kind === "list" && String(worksheet.firstOf(row, values) + check.at),
    Demand: text("demand"),
    Capacity: text("capacity"),
    Ratio: shownRatio(check.ratio, worksheet.model.roundTo),
  };
  return Object.entries(sides)
    .filter(([, figure]) => figure)
    .map(([name, figure]) =>
      element("small", { class: "side" }, element("span", {}, say(name)), " ", figure),
    );
}

/** The summary beside the headlines. */
class Verdicts {
  constructor(worksheet, table) {
    Object.assign(this, { worksheet, table });
  }

  show({ outcome: { values, isRefused } }) {
    const verdicts = [...this.table.tBodies[0].rows].map((line) => {
      const row = this.worksheet.rows.get(line.dataset.check);
      const [value, check] = [values[row.key], governing(row, values)];
      const text = isRefused ? "—" : shown(row, value, this.worksheet.model.roundTo);
      line.cells[1].textContent = shownRatio(check.ratio, this.worksheet.model.roundTo);
      line.cells[2].replaceChildren(marked(row, value, text));
      return check.passes;
    });
    const count = (verdict) => verdicts.filter((own) => own === verdict).length;
    const summary = count(false)
      ? say("Checks that fail: {} of {}", count(false), verdicts.length)
      : say("Checks that pass: {} of {}", count(true), verdicts.length);
    this.table.rows[0].cells[0].textContent = isRefused ? say("No result.") : summary;
  }
}

// The lists over one set, as a table with a line for each member and a chart of any of them.


const MEMBERS_SHOWN = 400;
const MOST_BARS = 20;
const MOST_POINTS = 600;
// Below this share of a list's largest member, a member is what rounding leaves of a zero.
const NOISE = 1e-12;

class Members {
  /** `place` holds the table as it was built, whose headings say where each column comes from. */
  constructor(worksheet, place) {
    this.set = worksheet.rows.get(place.dataset.set);
    this.body = place.querySelector("tbody");
    this.columns = [...place.querySelectorAll("[data-source]")].map(
      (own) => new Column(worksheet, own),
    );
    this.pager = new Pager(MEMBERS_SHOWN, () => this.fill());
    place.querySelector(".cut")?.remove();
    place.append(element("div", { class: "toolbar" }, this.pager.controls));

    const charted = this.columns.filter((own) => own.isFigure && own.role !== "number");
    if (!charted.length) return;
    const options = charted.map((own) => option(this.columns.indexOf(own), own.words));
    this.choice = element("select", { autocomplete: "off" }, ...options);
    this.choice.value = this.columns.indexOf(
      charted.find(({ row }) => row.headline) ?? charted.at(-1),
    );
    this.choice.addEventListener("change", () => this.draw());
    this.figure = element("figure", { class: "series" });
    const menu = element("div", { class: "toolbar" }, labelled(say("Chart"), this.choice));
    place.append(element("div", { class: "figures" }, element("div", {}, menu, this.figure)));
    new ResizeObserver(() => requestAnimationFrame(() => this.draw())).observe(this.figure);
  }

  show({ outcome, comparison }) {
    this.comparison = comparison;
    this.cells = this.columns.map((own) =>
      outcome.isRefused ? NO_CELLS : own.cells(outcome.values),
    );
    this.others =
      comparison && !comparison.isRefused
        ? this.columns.map((own) => own.cells(comparison.values))
        : null;
    this.fill();
    if (this.figure) this.draw();
  }

  /** Only a cell that has changed is written, since laying out the table is what takes time. */
  fill() {
    const numbers = this.cells[0].members;
    const shift = numbers[0] - this.others?.[0].members[0];
    const positions = this.pager.positions(numbers.length);
    const lines = [...this.body.rows];
    lines.splice(positions.length).forEach((line) => line.remove());
    positions.forEach((at, index) => {
      const line = lines[index] ?? this.body.appendChild(this.newLine());
      this.columns.forEach(({ row, role }, place) => {
        const { members, text } = this.cells[place];
        const [own, other] = [text(at), this.others?.[place].text(at + shift) ?? "—"];
        const aside = other === own || other === "—" ? "" : `${this.comparison.name}: ${other}`;
        if (line.cells[place].textContent === own + aside) return;
        line.cells[place].replaceChildren(
          role === "list" ? marked(row, members[at], own) : own,
          aside && element("small", { class: "compared" }, aside),
        );
      });
    });
  }

  newLine() {
    const cell = ({ isFigure }) => element("td", isFigure ? {} : { class: "words" });
    return element("tr", {}, element("th", { scope: "row" }), ...this.columns.slice(1).map(cell));
  }

  draw() {
    const [column, cells] = [this.columns, this.cells].map((own) => own[this.choice.value]);
    const numbers = this.cells[0].members;
    const points = cells.members.map((y, at) => ({ x: numbers[at], y, at, hasWarning: false }));
    const known = points.filter(({ y }) => y !== null);
    if (!known.length) return this.figure.replaceChildren();
    if (points.length < 2 || (this.set.kind === "table" && points.length <= MOST_BARS)) {
      const names = this.cells[this.columns[1].role === "cell" ? 1 : 0];
      const lines = known.map(({ x, y, at }) => [names.text(at) || String(x), y, cells.text(at)]);
      return this.figure.replaceChildren(bars(lines));
    }
    const where = ({ x, at }) => say("{} at {}", cells.text(at), onAxis(x, 9, true));
    const summary = `${column.words}. ${say("From {} to {}.", where(known[0]), where(known.at(-1)))}`;
    const words = { x: this.columns[0].words, y: column.words, summary, mayBeYear: true };
    const width = Math.max(this.figure.clientWidth, 280);
    this.figure.replaceChildren(plot(thinned(points), null, words, width));
  }
}

const NO_CELLS = { members: [], text: () => "—" };

/** It follows methodic/document/lists.py. */
class Column {
  constructor(worksheet, heading) {
    const [role, key, name] = heading.dataset.source.split(" ");
    const source = worksheet.rows.get(key);
    const row = role === "cell" ? source.columns.find((own) => own.name === name) : source;
    Object.assign(this, { worksheet, role, source, row: role === "ratio" ? {} : row });
    this.isFigure = heading.classList.contains("figure");
    const [label, unit] = [...heading.childNodes].map((own) => own.textContent.trim());
    this.words = unit ? `${label}, ${unit}` : label;
  }

  /** Its `members` in a case, and the `text` of the one at a position. */
  cells(values) {
    const { role, row, source, worksheet } = this;
    let members = values[source.key];
    if (!members) return NO_CELLS;
    const { roundTo } = worksheet.model;
    const texts = { number: String, ratio: (ratio) => shownRatio(ratio, roundTo) };
    const text = texts[role] ?? ((member) => shown(row, member, roundTo));
    if (role === "number") members = members.map((own, at) => (source.columns ? at + 1 : own));
    else if (role === "ratio") members = checksOf(source, values).map(({ ratio }) => ratio);
    else if (role === "cell") members = members.map((line) => line[row.name]);
    else if (this.isFigure && !row.digits) {
      const noise = NOISE * members.reduce((most, own) => Math.max(most, Math.abs(own)), 0);
      members = members.map((own) => (own === null || Math.abs(own) > noise ? own : 0));
    }
    return { members, text: (at) => (at in members ? text(members[at]) : "—") };
  }
}

/** The lowest and the highest point of each stretch, so that no peak is lost. */
function thinned(points) {
  if (points.length <= MOST_POINTS) return points;
  const size = Math.ceil((2 * points.length) / MOST_POINTS);
  const kept = new Set([points[0], points.at(-1)]);
  for (let start = 0; start < points.length; start += size) {
    const stretch = points.slice(start, start + size);
    for (const sign of [1, -1])
      kept.add(stretch.reduce((best, own) => (sign * own.y > sign * best.y ? own : best)));
  }
  return [...kept].sort((one, other) => one.x - other.x);
}

// Keeps the values that the headlines and the prose quote in step with the case.


class Quotes {
  constructor(worksheet) {
    this.worksheet = worksheet;
    this.places = document.querySelectorAll("article [data-value]");
  }

  show({ outcome: { values } }) {
    for (const place of this.places) place.replaceChildren(quotedAt(place, values, this.worksheet));
  }
}

function quotedAt(place, values, worksheet) {
  const { value: key, member, cell } = place.dataset;
  let [row, value] = [worksheet.rows.get(key), values[key]];
  if (member) value = value?.[member - worksheet.firstOf(row, values)];
  if (cell) [row, value] = [row.columns.find(({ name }) => name === cell), value?.[cell]];
  let text = (value ?? null) === null ? "—" : shown(row, value, worksheet.model.roundTo);
  if (typeof value === "number") text = withUnit(row, text).replace(" ", "\u00a0");
  return marked(row, value, text);
}

// Puts a case into a report's outline. It follows methodic/document/report/filling.py.


const FIGURES = 6;
const GIVEN_FIGURES = 10;

class Filling {
  /** `facts` say what the report is cut to, and `texts` are those of the title block. */
  constructor(current, facts, texts, mostLines) {
    const { worksheet } = current;
    const { values, branches, messages, isRefused } = current.compute();
    Object.assign(this, { current, worksheet, values, branches, facts, texts, mostLines });
    this.isRefused = isRefused;
    this.refusals = messages.filter(({ kind }) => kind === "refusal");
    // In the model's own words, which are those of `run` and of the PDF.
    this.warnings = worksheet.model.evaluate(current.settings()).warnings;
    const checks = [...worksheet.rows.values()].filter((row) => row.check);
    this.checks = new Map(checks.map((row) => [row.key, governing(row, values)]));
    this.failing = [...this.checks.keys()].filter((key) => this.checks.get(key).passes === false);
  }

  filled(outline) {
    const { content } = Object.assign(element("template"), { innerHTML: outline });
    for (const child of [...content.children]) this.fill(child, 0);
    return content;
  }

  fill(place, member) {
    if (!this.holds(place.dataset.if)) return place.remove();
    place.removeAttribute("id");
    if (place.dataset.of) member = this.memberWorked(this.worksheet.rows.get(place.dataset.of));
    for (const child of [...place.children]) this.fill(child, member);
    const content = this.content(place, member);
    if (content !== undefined) place.replaceChildren(...[content].flat());
    const body = place.localName === "table" ? place.tBodies[0] : null;
    if (body?.dataset.slot === "lines") body.append(...this.lines([...place.rows[0].cells]));
    if (body ? !body.rows.length : place.localName === "math" && !place.firstChild) place.remove();
  }

  memberWorked(row) {
    const position = this.checks.get(row.key)?.at ?? this.values[row.key].length - 1;
    return this.worksheet.firstOf(row, this.values) + position;
  }

  holds(condition) {
    const isMet = (own) => this.has(own.replace(/^!/, "")) !== own.startsWith("!");
    return !condition || condition.split(",").every((clause) => clause.split(" ").some(isMet));
  }

  has(fact) {
    const [kind, key, number] = fact.split(":");
    const [row, value] = [this.worksheet.rows.get(key), this.values[key]];
    const isAmong = (keys) => (key ? keys.includes(key) : keys.length > 0);
    switch (kind) {
      case "refused":
        return this.isRefused;
      case "given":
        return this.current.isGiven(row);
      case "absent":
        return value === null && !row.mayBeBlank;
      case "none":
        return value === null;
      case "has":
        return value?.length > 0;
      case "long":
        return value?.length > this.mostLines;
      case "took":
        return this.branches[key]?.includes(Number(number)) ?? false;
      case "fails":
        return isAmong(this.failing);
      case "warned":
        return isAmong(this.warnings.map((own) => own.row));
      case "ratio":
        return this.checks.get(key).ratio !== null;
      case "text":
        return Boolean(this.texts[key]);
    }
    return this.facts.includes(fact);
  }

  /** Undefined leaves the element as it is. */
  content(place, member) {
    const { worksheet, values } = this;
    const { put, value: quote, slot, key } = place.dataset;
    if (put) return this.put(place, put.startsWith("{") ? JSON.parse(put) : put, member);
    if (quote) return quotedAt(place, values, worksheet);
    const [row, check] = [worksheet.rows.get(key), this.checks.get(key)];
    const text = (own, value) => shown(own, value, worksheet.model.roundTo);
    switch (slot) {
      case "text":
        return this.texts[key] ?? "";
      case "value":
        if (this.isRefused && values[key] === null && this.current.isGiven(row))
          return row.kind === "table" ? "—" : this.current.text(row);
        return marked(row, values[key], text(row, values[key]));
      case "result":
        return this.result(row, place, member);
      case "demand":
      case "capacity":
        return check[slot] === null ? "" : text(worksheet.rows.get(row.check[slot]), check[slot]);
      case "ratio":
        return shownRatio(check.ratio, worksheet.model.roundTo);
      case "member":
        return String(this.memberWorked(row));
      case "length":
        return counted(values[key].length);
      case "failing":
        return String(this.failing.length);
      case "warned":
        return String(this.warnings.length);
      case "series":
        return [...place.children].map((own) => own.textContent).join(", ");
      case "warning":
        return this.warnings.flatMap((own) => (own.row === key ? own.message : [])).join(" ");
      case "warnings":
        return this.warnings.map((own) => {
          const title = element("b", {}, `${fullTitle(worksheet.rows.get(own.row))}:`);
          return element("li", {}, title, " ", own.message);
        });
      case "refusals":
        return this.refusals.map((own) => element("li", {}, ...linkedWords(own, worksheet)));
    }
  }

  result(row, place, member) {
    const { worksheet, values } = this;
    let [value, text] = [values[row.key], shown(row, values[row.key], worksheet.model.roundTo)];
    if (place.dataset.source) {
      place.classList.toggle("figure", value.some(Number.isFinite));
      place.append(row.label);
      const position = member - worksheet.firstOf(row, values);
      [value, text] = [value[position], new Column(worksheet, place).cells(values).text(position)];
    }
    return marked(row, value, typeof value === "number" ? withUnit(row, text) : text);
  }

  lines(headings) {
    const columns = headings.map((own) => new Column(this.worksheet, own));
    const cells = columns.map((own) => own.cells(this.values));
    return cells[0].members.slice(0, this.mostLines).map((_, at) => {
      const cell = ({ row, role, isFigure }, place) => {
        const { members, text } = cells[place];
        const content = role === "list" ? marked(row, members[at], text(at)) : text(at);
        return element("td", isFigure ? { class: "figure" } : {}, content);
      };
      return element("tr", {}, ...columns.map(cell));
    });
  }

  /** The row that holds the value at a place, if any does, and that value. */
  found(place, member) {
    const { worksheet, values } = this;
    if (typeof place === "string") return [worksheet.rows.get(place), values[place]];
    if ("option" in place) return [null, place.option];
    if ("column" in place) {
      const keys = place.keys.map((own) => this.found(own, member)[1]);
      return [null, worksheet.cell(place.column, keys)];
    }
    const number = place.member ?? member + place.shift;
    if (!place.row) return [null, number];
    const row = worksheet.rows.get(place.row);
    const value = values[row.key]?.[number - worksheet.firstOf(row, values)];
    return [row, place.cell ? value?.[place.cell] : value];
  }

  put(gap, place, member) {
    const [row, value] = this.found(place, member);
    if ((value ?? null) === null) return undefined;
    if (typeof value !== "number") return mathematics("mtext", wordsOf(value));
    const [mantissa, power] = this.digitsOf(row, Math.abs(value));
    const { sign = "", unit, tight } = gap.dataset;
    const number = (text) => mathematics("mn", text.replace("-", "−"));
    const parts = [number(local(`${value < 0 ? "-" : ""}${sign}${mantissa}`))];
    if (power) parts.push(mathematics("mo", "×"), mathematics("msup", number("10"), number(power)));
    if (unit) parts.push(mathematics("mtext", "%°".includes(unit) ? unit : `\u00a0${unit}`));
    if (tight === undefined || !(value < 0 || power)) return parts;
    return [mathematics("mo", "("), mathematics("mrow", ...parts), mathematics("mo", ")")];
  }

  /** As in English, with its power of ten if it needs one. */
  digitsOf(row, size) {
    const whole = size ? Math.floor(Math.log10(size)) + 1 : 0;
    const [decimals = 0, , significant = 0] = row?.digits ?? [];
    const wanted = Math.max(FIGURES, significant, whole + decimals);
    const figures = row && !row.input ? Math.min(wanted, GIVEN_FIGURES) : GIVEN_FIGURES;
    const step = Number(`1e${whole - figures}`);
    const { roundTo } = this.worksheet.model;
    const rounded = Math.abs(whole - figures) < 290 ? roundTo(size, step) : size;
    if (rounded >= 1e15 || (rounded > 0 && rounded < 1e-6)) {
      const [mantissa, power] = rounded.toExponential(figures - 1).split("e");
      return [mantissa.replace(/\.?0+$/, ""), String(Number(power))];
    }
    const options = { maximumSignificantDigits: GIVEN_FIGURES, useGrouping: rounded >= 1e4 };
    return [rounded.toLocaleString("en-US", options)];
  }
}

/** With its part, where another part may have the same designation. */
function fullTitle({ title, designation, sheet }) {
  if (!designation || !sheet.qualifies) return title;
  return `${title.slice(0, -designation.length - 1)}${sheet.part}.${designation})`;
}

// Gives the browser's Print the report of the open case, and the reader its title block to fill in.


const LONGEST_FIELD = 200;

class Printing {
  #onPaper = matchMedia("print");

  constructor(store, place) {
    this.store = store;
    this.key = `methodic:report:${store.worksheet.name}`;
    // The outline is long, so it comes after this script, which must not wait for it.
    document.addEventListener("DOMContentLoaded", () => {
      this.report = globalThis.methodicReport;
      if (this.report) this.start(place);
    });
  }

  start(place) {
    const words = {
      project: say("Project"),
      author: say("Author"),
      checker: say("Checker"),
      date: say("Date"),
      revision: say("Revision"),
    };
    const field = (name) => element("input", { type: "text", name, maxlength: LONGEST_FIELD });
    this.fields = Object.fromEntries(Object.keys(words).map((name) => [name, field(name)]));
    this.fields.date.value = new Date().toLocaleDateString("sv");
    this.fields.steps = element("select", { name: "steps" }, ...this.scopes());
    this.fields.steps.value = this.report.scope;
    words.steps = say("Steps");
    const controls = Object.entries(this.fields).map(([name, own]) => labelled(words[name], own));
    const panel = element(
      "details",
      { class: "title-block" },
      element("summary", {}, say("Title block and contents of the print")),
      element("div", {}, ...controls),
    );
    place.querySelector(".caption").before(panel);
    panel.addEventListener("input", ({ target }) => this.keep(target));
    this.restore();
    addEventListener("pageshow", () => this.restore());
    // Paper does not wait for a picture.
    this.pictures = this.report.pictures.map((src) => element("img", { src }));
    addEventListener("beforeprint", () => {
      this.isPrinting = true;
      this.write();
    });
    addEventListener("afterprint", () => {
      this.isPrinting = false;
      this.show();
    });
    // While it prints, Chromium changes the medium back and forth, and counts the pages between.
    this.#onPaper.addEventListener("change", () => this.isPrinting || this.show());
    this.show();
  }

  scopes() {
    const { sheet, sheets } = this.store.worksheet;
    const ofSheet = option(`summary parts part:${sheet.part}`, say("Those of this sheet"));
    return [
      option("whole", say("All steps")),
      option("summary", say("None: a summary")),
      ...(sheets.length > 1 ? [ofSheet] : []),
      ...this.report.offered.map((title, at) => option(at, say("Those behind {}", title))),
    ];
  }

  kept() {
    return attempt(() => JSON.parse(sessionStorage.getItem(this.key))) || {};
  }

  keep({ name, value }) {
    const kept = { ...this.kept(), [name]: value };
    attempt(() => sessionStorage.setItem(this.key, JSON.stringify(kept)));
  }

  restore() {
    const kept = this.kept();
    for (const [name, field] of Object.entries(this.fields))
      field.value = kept[name] ?? field.value;
    this.fields.steps.value ||= this.report.scope;
  }

  show() {
    if (this.fields && (this.isPrinting || this.#onPaper.matches)) this.write();
    else this.paper?.remove();
  }

  write() {
    const { current, cases } = this.store;
    const typed = Object.entries(this.fields).map(([name, { value }]) => [name, value.trim()]);
    const { steps, ...texts } = Object.fromEntries(typed);
    const isExample = !current.isChanged && current.given.size > 0;
    const isNamed = hasOwnName(current) || cases.length > 1;
    texts.case = isNamed ? current.name : isExample ? current.title : "";
    // A refused case must show the input at fault, whatever the report is cut to.
    const facts = current.compute().isRefused ? ["summary"] : steps.split(" ");
    this.paper?.remove();
    const filling = new Filling(current, facts, texts, this.report.mostLines);
    this.paper = element("div", { id: "report" }, filling.filled(this.report.outline.join("")));
    this.paper.append(element("style", {}, runningHeads(this.paper.querySelector("header"))));
    document.body.append(this.paper);
  }
}

/** Only a style sheet can write in a page's margins. Every character is escaped, to stay text. */
function runningHeads(header) {
  const escaped = (letter) => `\\${letter.codePointAt(0).toString(16)} `;
  const boxes = ["top-left", "top-right", "bottom-left"].map((corner, at) => {
    const text = [...header.children[at].textContent].map(escaped).join("");
    return `@${corner} { content: "${text}" }`;
  });
  return `@page { ${boxes.join(" ")} }`;
}

// The reader's cases in columns, with each value marked that differs from the first case's.


const MOST_MEMBERS = 24;

class SideBySide {
  constructor(store, place) {
    Object.assign(this, { store, worksheet: store.worksheet });
    this.everyRow = element("input", { type: "checkbox", autocomplete: "off" });
    this.everyRow.addEventListener("change", () => this.show());
    this.key = element("span");
    this.table = element("table", { class: "listing" });
    const region = {
      class: "scrolling",
      role: "region",
      "aria-label": say("Side by side"),
      tabindex: 0,
    };
    const choice = element("label", {}, this.everyRow, " ", say("Show every row"));
    this.panel = element(
      "div",
      { class: "side-by-side" },
      element("p", { class: "section-note" }, this.key, choice),
      element("div", region, this.table),
    );
    place.querySelector(".caption").before(this.panel);
  }

  show() {
    const { cases, isSideBySide } = this.store;
    this.panel.hidden = !isSideBySide || cases.length < 2;
    if (this.panel.hidden) return this.table.replaceChildren();
    this.outcomes = cases.map((own) => own.compute());
    this.table.style.setProperty("--cases", cases.length);
    this.key.textContent = say("A marked value differs from that of {}.", cases[0].name);
    const rows = [...this.worksheet.rows.values()].filter((row) => !row.sideOf);
    const isLeading = (row) =>
      row.check || row.headline || row.key === this.worksheet.sheets[0].headline;
    const others = rows.filter(
      (row) => !isLeading(row) && (this.everyRow.checked || this.isApart(row)),
    );
    const hadFocus = this.table.contains(document.activeElement);
    this.table.replaceChildren(
      this.head(),
      this.block(say("Main results"), [
        ...rows.filter((row) => isLeading(row) && !row.check).flatMap((row) => this.lines(row)),
        ...this.messages(),
      ]),
      this.rowsUnder(
        say("Checks"),
        rows.filter((row) => row.check),
      ),
      this.rowsUnder(
        say(this.everyRow.checked ? "Inputs" : "Inputs that differ"),
        others.filter((row) => row.input),
      ),
      this.rowsUnder(
        say(this.everyRow.checked ? "Results" : "Results that differ"),
        others.filter((row) => !row.input),
      ),
    );
    if (hadFocus) this.table.querySelector("[aria-pressed=true]").focus();
  }

  head() {
    const heading = (own) => {
      const opening = button(own.name, () => this.store.set({ openId: own.id }));
      opening.setAttribute("aria-pressed", own === this.store.current);
      return element("th", { scope: "col", class: "figure" }, opening);
    };
    const first = element("th", { scope: "col" }, say("Variable"));
    return element("thead", {}, element("tr", {}, first, ...this.store.cases.map(heading)));
  }

  rowsUnder(title, rows) {
    return this.block(
      title,
      rows.flatMap((row) => this.lines(row)),
    );
  }

  block(title, lines) {
    const heading = element("th", { scope: "rowgroup", colspan: this.outcomes.length + 1 }, title);
    return lines.length ? element("tbody", {}, element("tr", {}, heading), ...lines) : "";
  }

  /** Each case's value. It is undefined for a result of a refused case, and for an unread input. */
  valuesOf(row) {
    return this.outcomes.map(({ values, isRefused }) =>
      isRefused && values[row.key] === null ? undefined : values[row.key],
    );
  }

  isApart(row) {
    const isUnread = ({ fields }) => fields.get(row.key)?.problem;
    return marksOf(this.valuesOf(row)).includes(true) || this.store.cases.some(isUnread);
  }

  lines(row) {
    const sheet = row.sheet === this.worksheet.sheets[0] ? "" : row.sheet.title;
    const name = element("a", { href: this.worksheet.href(row) }, row.title);
    const line = this.line(row, name, this.valuesOf(row), sheet);
    line.dataset.row = row.key;
    return [line, ...this.members(row)];
  }

  line(row, name, values, place = "") {
    const [marks, first] = [marksOf(values), values.find((own) => own !== undefined)];
    const { roundTo } = this.worksheet.model;
    const cell = (value, at) => {
      const text = value === undefined ? "—" : marked(row, value, shown(row, value, roundTo));
      const ratio =
        row.check && shownRatio(governing(row, this.outcomes[at].values).ratio, roundTo);
      const aside = ratio
        ? `${say("Ratio")} ${ratio}`
        : marks[at] && !row.input && percentChange(row, first, value);
      const figure = marks[at] ? element("mark", {}, text) : element("span", {}, text);
      return element("td", { class: "figure" }, figure, aside ? element("small", {}, aside) : "");
    };
    const facts = [typesetUnit(row.unit), place].filter(Boolean).join(" · ");
    const heading = element("th", { scope: "row" }, name, " ", element("small", {}, facts));
    return element("tr", row.input ? { class: "input" } : {}, heading, ...values.map(cell));
  }

  /** A line for each member of a list, or each cell of a table, that differs. */
  members(row) {
    if (!(row.set || row.columns) || row.set === row.key) return [];
    const lists = this.valuesOf(row);
    const firsts = this.outcomes.map(({ values }) => this.worksheet.firstOf(row, values) ?? 1);
    const numbers = new Set(lists.flatMap((own, at) => own?.map((_, n) => firsts[at] + n) ?? []));
    const found = [...numbers]
      .sort((one, other) => one - other)
      .flatMap((number) =>
        (row.columns ?? [null]).map((column) => {
          const members = lists.map((own, at) => own?.[number - firsts[at]]);
          const value = (own, at) =>
            lists[at] === undefined ? undefined : ((column ? own?.[column.name] : own) ?? null);
          return { number, column, values: members.map(value) };
        }),
      )
      .filter(({ values }) => marksOf(values).includes(true));
    const lines = found.slice(0, MOST_MEMBERS).map(({ number, column, values }) => {
      const name = column ? say("{}, line {}", column.name, number) : `${row.label} (${number})`;
      return this.line(column ?? { ...row, check: null }, name, values);
    });
    const more = say("and {} more", counted(found.length - MOST_MEMBERS));
    if (found.length > MOST_MEMBERS)
      lines.push(
        element("tr", {}, element("th", { scope: "row", colspan: lists.length + 1 }, more)),
      );
    lines.forEach((line) => line.classList.add("member"));
    return lines;
  }

  /** Each message once, after the names of the cases that have it. */
  messages() {
    const found = new Map();
    for (const own of this.store.cases) {
      for (const message of own.compute().messages.filter(({ kind }) => kind !== "note")) {
        const key = `${message.row.key} ${message.text}`;
        found.set(key, { message, names: [...(found.get(key)?.names ?? []), own.name] });
      }
    }
    return [...found.values()].map(({ message, names }) => {
      const text = [`${names.join(", ")}: `, ...linkedWords(message, this.worksheet)];
      const across = { class: "across", colspan: this.outcomes.length + 1 };
      return element("tr", {}, element("td", across, messageLine({ ...message, text })));
    });
  }
}

/** For each value, whether it differs from the first that is known. */
function marksOf(values) {
  const first = values.find((own) => own !== undefined);
  return values.map((own) => own !== undefined && differs(first, own));
}

// The strip that keeps the main result, or what stands in its way, in sight.


const MOST_NAMED = 3;
const MOST_PEERS = 4;

class Status {
  constructor(worksheet) {
    this.worksheet = worksheet;
    this.strip = element("div", { class: "status", role: "status" });
    // What has the focus must not come to rest under the strip, however tall that grows.
    const { style } = document.documentElement;
    const measure = () => style.setProperty("--status-height", `${this.strip.offsetHeight}px`);
    new ResizeObserver(measure).observe(this.strip);
  }

  show(view, headline) {
    const { outcome } = view;
    this.redraw = () => this.show(view, headline);
    this.isCutShort = false;
    const parts = outcome.isRefused ? this.refused(outcome) : this.computed(outcome, headline);
    this.isOpen &&= this.isCutShort;
    if (view.hasOthers) parts.unshift(element("span", { class: "case-name" }, view.current.name));
    if (this.isOpen) parts.push(this.everyMessage(outcome));
    const next = element("div", {}, ...parts);
    this.strip.classList.toggle("refused", outcome.isRefused);
    this.strip.hidden = !parts.length;
    // A screen reader reads the strip out whenever it is rewritten.
    if (next.textContent !== this.strip.textContent) this.strip.replaceChildren(...next.childNodes);
  }

  refused({ messages }) {
    const [first, ...others] = messages.filter(({ kind }) => kind === "refusal");
    const opening = element("b", {}, `${say("No result.")} `);
    const parts = [element("span", {}, opening, ...linkedWords(first, this.worksheet))];
    return others.length
      ? [...parts, element("span", {}, ...sayAround("See also {}", this.links(others)))]
      : parts;
  }

  computed({ values, messages }, headline) {
    const peers = headline ? this.worksheet.withPeers(headline) : [];
    const parts = peers.length
      ? [this.headline(peers.length > MOST_PEERS ? [headline] : peers, values)]
      : [];
    const failing = this.failing(values);
    const verdict = element("b", { class: "verdict fails" }, say("FAILS"));
    if (failing.length) parts.push(element("span", {}, verdict, " ", ...this.links(failing)));
    const warnings = messages.filter(({ kind }) => kind === "warning");
    const count = say(warnings.length === 1 ? "{} warning" : "{} warnings", warnings.length);
    if (warnings.length) parts.push(element("span", {}, `${count}: `, ...this.links(warnings)));
    return parts;
  }

  failing(values) {
    const fails = (row) => row.check && governing(row, values).passes === false;
    return [...this.worksheet.rows.values()].filter(fails).map((row) => ({ row }));
  }

  everyMessage({ values, messages }) {
    const checks = this.failing(values).map(({ row }) =>
      element(
        "p",
        { class: "message refusal" },
        element("b", {}, `${say("FAILS")}: `),
        this.link(row),
      ),
    );
    const lines = messages
      .filter(({ kind }) => kind !== "note")
      .map((own) => messageLine({ ...own, text: linkedWords(own, this.worksheet) }));
    return element("div", { class: "every" }, ...checks, ...lines);
  }

  toggle() {
    this.isOpen = !this.isOpen;
    this.redraw();
    this.strip.querySelector("button").focus({ preventScroll: true });
  }

  headline(rows, values) {
    const figure = (row) => {
      const text = shown(row, values[row.key], this.worksheet.model.roundTo);
      return element("b", {}, values[row.key] === null ? text : withUnit(row, text));
    };
    const named = (row, words) => element("span", {}, this.link(row, words), " ", figure(row));
    const parts =
      rows.length > 1
        ? [`${rows[0].label}: `, ...rows.map((row) => named(row, row.section))]
        : [named(rows[0])];
    return element("span", { class: "headline" }, ...parts);
  }

  links(messages) {
    const rows = [...new Set(messages.map(({ row }) => row))];
    const named = rows
      .slice(0, MOST_NAMED)
      .flatMap((row) => [", ", this.link(row)])
      .slice(1);
    if (rows.length <= MOST_NAMED) return named;
    this.isCutShort = true;
    const more = button(say("and {} more", rows.length - MOST_NAMED), () => this.toggle());
    more.setAttribute("aria-expanded", Boolean(this.isOpen));
    return [...named, " ", more];
  }

  link(row, words) {
    return element("a", { href: this.worksheet.href(row) }, words || row.title);
  }
}

// A row's typeset equation, and the same with the case's numbers and units put in.


/** The equations that the table does not show are loaded once a result is opened. */
class Equations {
  constructor(worksheet, onLoad) {
    Object.assign(this, { worksheet, onLoad });
  }

  /** Undefined until they have come. */
  of(row) {
    const html = globalThis.methodicEquations?.get(row.key);
    if (html) return Object.assign(element("span", { class: "typeset" }), { innerHTML: html });
    if (this.script) return undefined;
    const src = this.worksheet.sheet.page.replace(/html$/, "equations.js");
    this.script = Object.assign(element("script", { src }), { onload: this.onLoad });
    document.head.append(this.script);
  }
}

/** `member` is the number of the member that is worked out, if the row is a list. */
function withNumbers(equation, values, member, worksheet) {
  const copy = equation.cloneNode(true);
  const right = copy.querySelector(".right");
  const counter = copy.querySelector("[data-counter]")?.dataset.counter;
  const tests = keepCasesInForce(right);

  /** Its row, the facts of its cell, and its value. That is undefined where it varies in a sum. */
  function meaning(symbol) {
    const row = worksheet.linked(symbol.querySelector("a"));
    const { at, cell } = symbol.dataset;
    if (!at)
      return {
        row,
        facts: row,
        value: Array.isArray(values[row.key]) ? undefined : values[row.key],
      };
    const [variable, offset] = at.split(" ");
    if (variable && variable !== counter) return { row };
    const number = (variable ? member : 0) + Number(offset);
    const position = number - worksheet.firstOf(row, values);
    const value = values[row.key]?.[position];
    if (!cell) return { row, facts: row, value, number, isBeforeFirst: position === -1 };
    return {
      row,
      facts: row.columns.find(({ name }) => name === cell),
      value: value?.[cell],
      number,
    };
  }

  for (const symbol of right.querySelectorAll(".row[data-at]")) {
    const { row, isBeforeFirst } = meaning(symbol);
    const start = [...copy.querySelectorAll("[data-start]")].find(
      (own) => own.dataset.start === row.key,
    );
    if (!isBeforeFirst || !start) continue;
    const parts = [...start.cloneNode(true).querySelectorAll("math > *")];
    symbol.replaceWith(
      parts.length === 1 && parts[0].matches("mn, .row") ? parts[0] : bracketed(...parts),
    );
  }
  const meanings = [...tests, right].flatMap((part) =>
    [...part.querySelectorAll(".row")].map(meaning),
  );
  for (const symbol of right.querySelectorAll(".row")) {
    const { facts, value } = meaning(symbol);
    if ((value ?? null) !== null) symbol.replaceWith(amount(value, facts.unit, symbol));
  }
  for (const own of right.querySelectorAll("[data-variable]"))
    if (own.dataset.variable === counter) own.replaceWith(amount(member, "", own));
  for (const lookup of right.querySelectorAll("[data-column]")) {
    const keys = [...lookup.lastChild.children[1].children].filter((own) => own.localName !== "mo");
    const options = keys.map((key) => key.textContent.replace(/^“(.*)”$/, "$1"));
    const value = worksheet.cell(lookup.dataset.column, options);
    if (value !== undefined) lookup.replaceWith(amount(value, lookup.dataset.unit, lookup));
  }
  return { right, meanings: meanings.filter(({ value }) => value !== undefined) };
}

/** Gives the conditions that were met. */
function keepCasesInForce(formula) {
  return [...formula.querySelectorAll("mtr[aria-current]")].flatMap((line) => {
    // Each member of a list, or each term of a sum, may take another branch.
    if (line.parentElement.querySelectorAll(":scope > [aria-current]").length > 1) return [];
    line.closest(".cases").replaceWith(line.firstChild.firstChild);
    return [line.lastChild];
  });
}

/** It has brackets where its sign, its unit or its power of ten could be misread in its `place`. */
function amount(value, unit, place) {
  if (typeof value !== "number") return mathematics("mtext", wordsOf(value));
  const [digits, power] = putIn(value).split("E");
  const parts = [mathematics("mn", digits)];
  const number = (text) => mathematics("mn", text.replace("-", "−"));
  if (power) parts.push(mathematics("mo", "×"), mathematics("msup", number("10"), number(power)));
  const words = typesetUnit(unit);
  if (words) parts.push(mathematics("mtext", "%°".includes(words) ? words : `\u00a0${words}`));
  let whole = place;
  while (whole.parentElement.matches("mrow") && whole.parentElement.children.length === 1)
    whole = whole.parentElement;
  const isBase = whole.matches("msup > :first-child");
  const isDivisor = whole.previousElementSibling?.textContent === "/";
  const isUnclear = value < 0 || ((isBase || isDivisor) && parts.length > 1);
  return isUnclear ? bracketed(...parts) : mathematics("mrow", ...parts);
}

function bracketed(...parts) {
  return mathematics(
    "mrow",
    mathematics("mo", "("),
    mathematics("mrow", ...parts),
    mathematics("mo", ")"),
  );
}

// A row's formula, with the numbers of the case put in.


function markBranches(formula, taken = []) {
  for (const branch of formula.querySelectorAll("[data-branch]")) {
    const outer = branch.parentElement.closest("[data-branch]");
    const isTaken = branch.dataset.branch
      .split(" ")
      .some((number) => taken.includes(Number(number)));
    if (isTaken && (!outer || outer.hasAttribute("aria-current")))
      branch.setAttribute("aria-current", "true");
    else branch.removeAttribute("aria-current");
  }
}

/**
 * `cell` is the row's Calculation cell, and `equation` its typeset form, once that has loaded.
 * Their branches are marked already. A list is worked out for one `member`.
 */
function working(row, cell, equation, member, values, worksheet) {
  const isList = row.kind === "list";
  const value = isList ? values[row.key][member - worksheet.firstOf(row, values)] : values[row.key];
  if (value === undefined) return [];
  const hasUnknown = cell.querySelector(".equation, .system, .solved");
  const result = () => {
    if (row.check) return [" ", marked(row, value, say(value ? "passes" : "FAILS"))];
    const isAmount = typeof value === "number";
    const text = isAmount ? withUnit(row, putIn(value)) : wordsOf(value, row);
    const sign = isAmount && !hasUnknown ? "=" : say("gives");
    const rounding = cell.querySelector(".rounding")?.cloneNode(true) ?? "";
    return [element("b", {}, ` ${sign} ${text}`), " ", rounding];
  };
  const typeset = (...parts) => element("div", { class: "typeset" }, ...parts);
  const parts =
    equation && !cell.contains(equation) ? [typeset(...equation.cloneNode(true).childNodes)] : [];
  // The rows in a `seek` have their values for the case's own input, and not for the one sought.
  if (row.sought) return [...parts, typeset(...result())];

  const numbers = equation && withNumbers(equation, values, member, worksheet);
  const left = equation?.querySelector(".left")?.cloneNode(true) ?? "";
  // A fit takes bare numbers, so it would not hold with their units put in.
  if (numbers && !row.bare) parts.push(typeset(isList ? "" : left, numbers.right, ...result()));
  const oneLine =
    !isList && cell.querySelector(".formula") ? plainWorking(cell, values, worksheet) : null;
  if (oneLine) parts.push(element("p", {}, oneLine.formula, ...result()));

  const items = new Map();
  for (const { row: used, facts, value, number } of [
    ...(oneLine?.meanings ?? []),
    ...(numbers?.meanings ?? []),
  ]) {
    const name =
      (facts === used ? used.title : `${used.label}: ${facts.name}`) +
      (number === undefined ? "" : ` (${number})`);
    const text = typeof value === "number" ? withUnit(facts, putIn(value)) : wordsOf(value, used);
    items.set(
      `${used.key} ${name}`,
      element("li", {}, element("a", { href: worksheet.href(used) }, name), `: ${text}`),
    );
  }
  return [...parts, element("ul", {}, ...items.values(), ...(oneLine?.entries ?? []))];
}

/** The one-line formula, in which each row stands for its number in its own unit. */
function plainWorking(cell, values, worksheet) {
  const formula = cell.querySelector(".formula").cloneNode(true);
  formula.classList.remove("formula");
  const tests = keepBranchesInForce(formula);
  const links = (part) =>
    linksIn(part, worksheet).filter(([, row]) => !Array.isArray(values[row.key]));
  const meanings = [...tests, formula]
    .flatMap(links)
    .map(([, row]) => ({ row, facts: row, value: values[row.key] }));
  for (const [link, row] of links(formula)) link.textContent = asRead(link, values[row.key]);
  return { formula, meanings, entries: putInTableEntries(formula, worksheet) };
}

/** Gives the conditions that were met. */
function keepBranchesInForce(formula) {
  const tests = [];
  for (const branch of formula.querySelectorAll("[aria-current]")) {
    // Inside a sum, each term may take another branch.
    if (branch.parentElement.querySelectorAll(":scope > [aria-current]").length > 1) continue;
    const [value, test] = branch.children;
    tests.push(test);
    branch.parentElement.replaceWith(value);
  }
  return tests;
}

/** Gives a line for each entry. A look-up by a number stays as it is, with its key put in. */
function putInTableEntries(formula, worksheet) {
  const readings = formula.querySelectorAll(".reading");
  const lines = new Map();
  for (const lookup of formula.querySelectorAll("[data-column]:not(.reading *)")) {
    const [link, ...keys] = lookup.children;
    const value = worksheet.cell(
      lookup.dataset.column,
      keys.map((key) => key.textContent.replace(/^“(.*)”$/, "$1")),
    );
    if (value === undefined) continue;
    lines.set(
      lookup.textContent,
      element("li", {}, ...lookup.cloneNode(true).childNodes, `: ${putIn(value)}`),
    );
    link.textContent = asRead(lookup, value);
    lookup.replaceWith(link);
  }
  if (!formula.querySelector("[data-column]:not(.reading *)"))
    readings.forEach((aside) => aside.remove());
  return lines.values();
}

function linksIn(part, worksheet) {
  const links = [...part.querySelectorAll("a:not(.reading *)")].map((link) => [
    link,
    worksheet.linked(link),
  ]);
  return links.filter(([, row]) => row);
}

/** A printed form may read a row in another unit. */
function asRead(link, value) {
  if (typeof value !== "number") return wordsOf(value);
  const [factor, offset] = (link.dataset.read ?? "1 0").split(" ").map(Number);
  const text = putIn(value * factor + offset);
  return /[−E]/.test(text) ? `(${text})` : text;
}

// Makes the mirrored table the calculator: fields, results, messages and working, row by row.


class Table {
  constructor(worksheet, onChange) {
    document.querySelectorAll("article > .worksheet .below").forEach((built) => built.remove());
    document.addEventListener("pointerover", ({ target }) => {
      const symbol = target.closest?.("a[data-href]:not([href])");
      if (!symbol) return;
      symbol.title = worksheet.linked(symbol)?.label ?? "";
      symbol.setAttribute("href", symbol.dataset.href);
    });
    const equations = new Equations(worksheet, () => this.show(this.view));
    this.lines = worksheet.here.map((row) => new Line(row, worksheet, equations, onChange));
  }

  show(view) {
    this.view = view;
    for (const line of this.lines) line.show(view);
    // The keys must be able to scroll an equation that is too wide.
    const isWide = (equation) => equation.scrollWidth > equation.clientWidth;
    for (const wide of [...document.querySelectorAll(".typeset")].filter(isWide)) wide.tabIndex = 0;
  }
}

class Line {
  constructor(row, worksheet, equations, onChange) {
    Object.assign(this, { row, worksheet, equations, isOpen: false });
    this.line = document.getElementById(`row-${row.name}`);
    [, , , this.cell, this.calculation] = this.line.cells;
    this.formula = this.calculation.querySelector(".formula, .typeset");
    this.aside = element("span");
    // An input table has its grid, and a set has no working.
    if (row.kind === "table" || row.set === row.key) this.result = element("span");
    else if (row.input) this.field = new Field(row, onChange);
    else {
      this.result = button("", () => this.toggle());
      this.result.setAttribute("aria-expanded", false);
    }
    this.cell.replaceChildren(this.field?.control ?? this.result, this.aside);
    for (const link of this.calculation.querySelectorAll(".math a")) {
      link.title = worksheet.linked(link)?.label ?? "";
    }
  }

  toggle() {
    this.isOpen = !this.isOpen;
    this.result.setAttribute("aria-expanded", this.isOpen);
    this.show(this.view);
  }

  show(view) {
    this.view = view;
    const { row } = this;
    const { current, outcome } = view;
    const messages = outcome.messages.filter((message) => message.row === row);
    const value = outcome.values[row.key];
    if (this.field) {
      const text = current.text(row);
      const standIn = text.trim() || value === null ? "" : this.text(value);
      this.field.show(
        text,
        standIn,
        messages.some(({ kind }) => kind === "refusal"),
      );
    } else {
      let text = outcome.isRefused ? "—" : this.text(value);
      if (row.kind === "table") text = this.text(current.text(row));
      // A blank has no text by which its button could be named.
      if (row.mayBeBlank) this.result.ariaLabel = text ? null : say("blank");
      if (this.result.textContent !== text) this.result.replaceChildren(marked(row, value, text));
    }
    this.line.classList.toggle("changed", current.typed.has(row.key));
    if (this.formula) markBranches(this.formula, outcome.branches[row.key]);
    this.aside.replaceChildren(...this.asides(view));
    this.showBelow([...messages.map(messageLine), ...(this.isOpen ? this.opened(view) : [])]);
  }

  text(value) {
    return shown(this.row, value, this.worksheet.model.roundTo);
  }

  asides({ current, outcome, comparison }) {
    const asides = this.row.check ? sidesOf(this.row, outcome.values, this.worksheet) : [];
    if (current.held.includes(this.row)) asides.push(element("small", {}, say("held")));
    const [mark, href] = (!current.isChanged && current.example?.marks.get(this.row.key)) || [];
    if (mark) asides.push(element("small", {}, element("a", { href }, mark)));
    if (!comparison || comparison.isRefused || outcome.isRefused) return asides;
    const [value, other] = [outcome, comparison].map(({ values }) => values[this.row.key]);
    if (this.text(value) === this.text(other)) return asides;
    const words = `${comparison.name}: ${this.text(other)}${change(this.row, other, value)}`;
    return [...asides, element("small", { class: "compared" }, words)];
  }

  opened({ current, outcome }) {
    let why = "";
    if (outcome.isRefused) why = "There is no result while the case is refused.";
    else if (outcome.values[this.row.key] === null && !this.row.mayBeBlank)
      why = "This case has no value for the row, and does not need one.";
    else if (current.held.includes(this.row))
      why = "The example holds the row at this value, so its formula is not used.";
    if (why) return [element("div", { class: "working" }, say(why))];
    const { row, calculation, worksheet } = this;
    const equation = calculation.querySelector(".typeset") ?? this.equations.of(row);
    if (equation) markBranches(equation, outcome.branches[row.key]);
    const member = row.kind === "list" ? this.chosenMember(outcome.values) : undefined;
    const parts = working(row, calculation, equation, member, outcome.values, worksheet);
    return [
      element("div", { class: "working" }, ...(this.choosing ? [this.choosing] : []), ...parts),
    ];
  }

  /** A list is worked out for one member, which the reader may choose. */
  chosenMember(values) {
    if (!this.member) {
      this.member = element("input", { type: "number" });
      this.choosing = element("label", {}, say("For line"), " ", this.member);
      this.member.addEventListener("change", () => {
        this.show(this.view);
        this.member.focus();
      });
    }
    const first = this.worksheet.firstOf(this.row, values);
    const last = first + values[this.row.key].length - 1;
    const chosen = Math.max(Math.min(Math.round(this.member.value || first), last), first);
    Object.assign(this.member, { min: first, max: last, value: chosen });
    return chosen;
  }

  showBelow(parts) {
    if (!parts.length && !this.below) return;
    this.below?.remove();
    this.below = null;
    const control = this.field?.control ?? this.result;
    control.removeAttribute("aria-describedby");
    if (!parts.length) return;
    const id = `below-${this.row.name}`;
    this.below = element("tr", { class: "below", id }, element("td", { colspan: 5 }, ...parts));
    this.line.after(this.below);
    control.setAttribute("aria-describedby", id);
  }
}

function change(row, from, to) {
  const percent = percentChange(row, from, to);
  return percent && ` (${say("this case")} ${percent})`;
}

// A case as CSV: the columns of `methodic run --format csv`, and each row's warnings.


function csvOf(worksheet, { values, messages }) {
  const lines = [...worksheet.rows.values()].flatMap((row) => {
    const warnings = messages.filter((each) => each.row === row && each.kind === "warning");
    const warned = inert(warnings.map(({ text }) => text).join(" "));
    return entriesOf(row, values, worksheet).map(([name, designation, label, unit, value], at) => {
      const text =
        value === null ? "" : typeof value === "string" ? inert(value) : plainText(value);
      return [name, designation, inert(label), unit, text, at ? "" : warned];
    });
  });
  const headings = ["name", "designation", "label", "unit", "value", "warnings"];
  return [headings, ...lines].map((cells) => `${cells.map(csvCell).join(",")}\r\n`).join("");
}

/** One for the row, or for each of its members or cells, after those of a check's ratio. */
function entriesOf(row, values, worksheet) {
  const { key, label, sheet } = row;
  const value = values[key];
  if (row.kind === "table" && value?.length) {
    return value.flatMap((line, at) =>
      row.columns.map(({ name, unit }) => [
        `${key}.${name}(${at + 1})`,
        "",
        `${label}: ${name}`,
        unit,
        line[name],
      ]),
    );
  }
  const first = worksheet.firstOf(row, values);
  const entries = (name, facts, own) => {
    if (!Array.isArray(own)) return [[name, ...facts, own]];
    if (!own.length) return [[name, ...facts, null]];
    return own.map((member, at) => [`${name}(${first + at})`, ...facts, member]);
  };
  const ratios = row.check?.hasRatio ? checksOf(row, values).map(({ ratio }) => ratio) : [null];
  const ratio = row.check?.hasRatio && Array.isArray(value) ? ratios : ratios[0];
  const designation =
    row.designation && sheet.qualifies ? `${sheet.part}.${row.designation}` : row.designation;
  return [
    ...(ratio === null ? [] : entries(`${key}_ratio`, ["", `${label}: ratio`, ""], ratio)),
    ...entries(key, [designation, label, row.unit], value),
  ];
}

/** Text that a spreadsheet would run as a formula gets an apostrophe. */
function inert(text) {
  return /^\s*[=+\-@]/.test(text) ? `'${text}` : text;
}

function csvCell(text) {
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

// The controls for the open case: load an example, compare, undo, share, download and print.


class Toolbar {
  constructor(store, place) {
    const { worksheet } = store;
    Object.assign(this, { worksheet, store });
    this.caption = place.querySelector(".caption");
    place.querySelectorAll(".section-note").forEach((built) => built.remove());
    this.exampleNotes = element("div");
    this.caption.after(this.exampleNotes);
    this.notice = element("div", { class: "notice", role: "status" });
    this.holding = element("div", { class: "notice" });
    this.start = menuOf((value) => store.startFrom(worksheet.example(value)));
    this.start.append(...this.examples(), option("", say("The defaults")));
    this.against = menuOf((value) => store.set({ against: Number(value) || value || null }));
    this.choices = [
      labelled(say("Start from"), this.start),
      labelled(say("Compare with"), this.against),
    ];
    this.choices[0].hidden = !worksheet.examples.length;
    this.undo = button(say("Undo"), () => store.undo());
    this.save = offerButton(say("Download CSV"), () => this.download());
    const actions = element(
      "div",
      {},
      this.undo,
      button(say("Reset"), () =>
        store.replace({ typed: new Map(), released: false }, say("Reset")),
      ),
      offerButton(say("Copy link"), () => this.copyLink()),
      this.save,
      offerButton(say("Print"), () => print()),
    );
    place.prepend(
      element("div", { class: "toolbar" }, ...this.choices, actions),
      this.notice,
      this.holding,
    );
  }

  examples() {
    return this.worksheet.examples.map(({ name, title }) => option(name, title));
  }

  show(view) {
    this.view = view;
    const { current, outcome } = view;
    const last = this.store.undoable.at(-1);
    this.start.value = current.example?.name ?? "";
    this.showOthers(current);
    this.caption.textContent = current.title;
    const note = (words) => element("p", { class: "section-note" }, words);
    this.exampleNotes.replaceChildren(
      ...((!current.isChanged && current.example?.notes) || []).map(note),
    );
    this.undo.disabled = !last;
    this.undo.title = last ? `${last.before.name}: ${last.words}` : "";
    this.save.disabled = outcome.isRefused;
    this.notice.replaceChildren();
    this.holding.replaceChildren(...this.holdingWords(current), ...this.keepingWords(view));
  }

  showOthers(current) {
    const cases = this.store.cases.filter((each) => each !== current);
    const others = [...cases.map(({ id, name }) => option(id, name)), ...this.examples()];
    const options = [...others, option("", say("Nothing"))];
    const isAsShown = (own, at) => own.isEqualNode(this.against.options[at]);
    if (!options.every(isAsShown)) this.against.replaceChildren(...options);
    this.against.value = this.view.comparison ? this.store.against : "";
    this.choices[1].hidden = !others.length;
  }

  keepingWords({ link, isKept, hasOthers }) {
    const words = "The table {} is too long for a link, so a link loses it. Save cases keeps it.";
    const warnings = link.tooLong.map(({ label }) => say(words, label));
    if (!isKept && (warnings.length || hasOthers))
      warnings.push(
        say("This page cannot store your cases. Save them before you reload or leave it."),
      );
    return warnings.map((own) => element("p", { class: "message warning" }, own));
  }

  holdingWords(current) {
    if (!current.held.length) return [];
    const links = current.held.map((row) =>
      element("a", { href: this.worksheet.href(row) }, row.title),
    );
    const release = () => this.store.replace({ released: true }, say("Compute them"));
    const rows = links.flatMap((link) => [", ", link]).slice(1);
    const words = sayAround(
      "{} holds these rows at fixed values, whatever the inputs: {}.",
      current.example.short,
      rows,
    );
    return [
      element(
        "p",
        { class: "message warning" },
        ...words,
        " ",
        button(say("Compute them"), release),
      ),
    ];
  }

  /** The message stays until the next change. */
  tell(kind, ...words) {
    this.notice.replaceChildren(element("div", { class: `message ${kind}` }, ...words));
    if (kind === "refusal") this.notice.scrollIntoView({ block: "nearest" });
  }

  async copyLink() {
    const address = new URL(location.href);
    [address.search, address.hash] = [this.view.link.query, ""];
    const field = element("input", {
      type: "text",
      readonly: "",
      value: address,
      "aria-label": say("Link to this case"),
    });
    try {
      await navigator.clipboard.writeText(address.href);
      this.tell("note", say("The link to this case is copied."), " ", field);
    } catch {
      this.tell("note", say("Copy this link to the case."), " ", field);
      field.select();
    }
  }

  download() {
    const { current, outcome } = this.view;
    // Without the byte-order mark, Excel reads the file in a legacy encoding.
    download(fileNameOf(current, "csv"), "text/csv", "\ufeff", csvOf(this.worksheet, outcome));
  }
}

function fileNameOf(current, suffix) {
  const isPlain = current.name === say("Case {}", 1) || (current.isOpening && !hasOwnName(current));
  const own = isPlain ? "" : `-${current.name.replace(/[^\p{L}\p{N}]+/gu, "_")}`;
  return `${current.worksheet.name}${own.slice(0, 60)}.${suffix}`;
}

function menuOf(onChoice) {
  const select = element("select", { autocomplete: "off" });
  select.addEventListener("change", () => onChoice(select.value));
  return select;
}

// Packs files as a zip file without compression, for a page's workbook and for the editor's draft.

const FIRST_OF_1980 = 0x21;
const UTF8_NAME = 0x800;

/** `files` has pairs of a name and a text or bytes. It gives the pieces of the file, for a Blob. */
function zipped(files) {
  const encoded = (own) => (typeof own === "string" ? new TextEncoder().encode(own) : own);
  const [pieces, directory] = [[], []];
  let offset = 0;
  for (const [path, content] of files) {
    const [name, data] = [path, content].map(encoded);
    const facts = [
      shorts(20, name.length > path.length ? UTF8_NAME : 0, 0, 0, FIRST_OF_1980),
      longs(crc32(data), data.length, data.length),
      shorts(name.length, 0),
    ];
    pieces.push(longs(0x04034b50), ...facts, name, data);
    directory.push(longs(0x02014b50), shorts(20), ...facts, shorts(0, 0, 0), longs(0, offset), name);
    offset += 30 + name.length + data.length;
  }
  const counts = shorts(0, 0, files.length, files.length);
  const end = [longs(0x06054b50), counts, longs(new Blob(directory).size, offset), shorts(0)];
  return [...pieces, ...directory, ...end];
}

// Numbers of two bytes and of four, with the lowest byte first.
const shorts = (...numbers) => Uint8Array.from(numbers.flatMap((n) => [n & 255, (n >>> 8) & 255]));
const longs = (...numbers) => shorts(...numbers.flatMap((n) => [n & 0xffff, n >>> 16]));

function crc32(bytes) {
  const table = Int32Array.from({ length: 256 }, (_, byte) => {
    for (let bit = 0; bit < 8; bit += 1) byte = (byte >>> 1) ^ (byte & 1 ? 0xedb88320 : 0);
    return byte;
  });
  return ~bytes.reduce((crc, byte) => (crc >>> 8) ^ table[(crc ^ byte) & 255], -1);
}

// Makes the link to the workbook give the open case, by entering it in the built workbook's cells.


const WORKBOOK_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
const SHEET_CELL = /<c r="([A-Z]+\d+)"( s="\d+")?[^>]*?(?:\/>|>(<f>[^<]*<\/f>)?.*?<\/c>)/gs;
const DAY_OF_1970 = 25569;
// Like the rest of the workbook, these are in English.
const NOT_RECALCULATED =
  "These are the page's results. Enable editing, or recalculate, to see any warning or refusal.";

class WorkbookLink {
  /** `tell(kind, ...words)` shows a message. */
  constructor(link, tell) {
    Object.assign(this, { link, tell, built: link.getAttribute("href") });
    link.addEventListener("click", (event) => {
      if (this.current.isOpening) return;
      event.preventDefault();
      this.download(this.current);
    });
  }

  /** Only the case that the workbook was built with has an address, so no other gets that file. */
  show({ current }) {
    this.current = current;
    this.link.setAttribute("href", current.isOpening ? this.built : "#");
    this.link.textContent = this.link.download = fileNameOf(current, "xlsx");
  }

  async download(current) {
    try {
      refuseUnread(current);
      const parts = filledParts(await loadedTemplate(), current);
      download(fileNameOf(current, "xlsx"), WORKBOOK_TYPE, ...zipped(Object.entries(parts)));
    } catch (error) {
      if (!(error instanceof FileProblem)) throw error;
      this.tell("refusal", element("b", {}, say("Nothing is saved.")), " ", error.message);
    }
  }
}

/** It is a script, since a page that is opened from a file can load nothing else. */
async function loadedTemplate() {
  if (!globalThis.methodicWorkbook) {
    const script = document.head.appendChild(element("script", { src: "workbook.js" }));
    await new Promise((done) => (script.onload = script.onerror = done));
  }
  if (globalThis.methodicWorkbook) return globalThis.methodicWorkbook;
  throw new FileProblem(say("The workbook could not be loaded."));
}

/** The page's results are stored too, for a viewer that does not recalculate. */
function filledParts(template, current) {
  const { worksheet } = current;
  const [settings, { values }] = [current.settings(), current.compute()];
  const contents = new Map(Object.keys(template.parts).map((part) => [part, new Map()]));
  const enter = ([part, column, first, last], members) => {
    for (let line = first; line <= last; line += 1)
      contents.get(part).set(column + line, members[line - first] ?? null);
  };
  for (const row of worksheet.rows.values()) {
    const { entry, columns = [], results = [], words } = template.rows[row.key];
    const given = Number.isNaN(settings[row.key]) ? null : settings[row.key];
    const members = [(columns.length ? given : values[row.key]) ?? []].flat();
    refuseCrowded(row, members.length, columns[0] ?? results[0]);
    if (entry) enter(entry, [inCell(given, row.kind)]);
    columns.forEach((place, at) => {
      const { name, kind } = row.columns[at];
      enter(
        place,
        members.map((line) => inCell(line[name], kind)),
      );
    });
    for (const place of results)
      enter(
        place,
        members.map((own) => inCell(own, row.item ?? row.kind, words)),
      );
  }
  enter(template.origin, [
    `This workbook was written by the method's page, with the case ${current.name}.`,
  ]);
  template.statuses.forEach((place) => enter(place, [NOT_RECALCULATED]));
  const filled = ([part, text]) => {
    const own = contents.get(part);
    const cell = (whole, address, style = "", formula = "") =>
      own.has(address) ? cellXml(`<c r="${address}"${style}`, formula, own.get(address)) : whole;
    return [part, own.size ? text.replace(SHEET_CELL, cell) : text];
  };
  return Object.fromEntries(Object.entries(template.parts).map(filled));
}

function refuseCrowded(row, length, place) {
  const room = place ? place[3] - place[2] + 1 : Infinity;
  if (length <= room) return;
  const words =
    "{} has {} lines, and this workbook has room for {}. Save the case, and give the file to methodic export.";
  throw new FileProblem(say(words, row.label, counted(length), counted(room)));
}

function inCell(value, kind, [yes, no] = ["yes", "no"]) {
  if (typeof value === "boolean") return value ? yes : no;
  return kind === "date" && value ? Date.parse(value) / 864e5 + DAY_OF_1970 : value;
}

function cellXml(start, formula, value) {
  if (typeof value === "number") return `${start}>${formula}<v>${value}</v></c>`;
  if (!value) return `${start}>${formula}</c>`;
  const hex = (own) => own.codePointAt(0).toString(16).toUpperCase().padStart(4, "0");
  const text = value
    .replace(/[\0-\x08\x0b-\x1f\ufffe\uffff\p{Cs}]/gu, (own) => `<U+${hex(own)}>`)
    .replace(/[&<>]/g, (own) => `&#x${hex(own)};`)
    // A reader would take `_x0041_` for the letter A.
    .replace(/_(?=x[\dA-Fa-f]{4}_)/g, "_x005F_");
  if (formula) return `${start} t="str">${formula}<v>${text}</v></c>`;
  return `${start} t="inlineStr"><is><t xml:space="preserve">${text}</t></is></c>`;
}

// A methodology's rows, from its model and its facts, as the page of one sheet sees them.

class Worksheet {
  constructor(model, facts, part) {
    this.model = model;
    this.name = facts.name;
    this.revises = facts.revises;
    this.sheets = facts.sheets;
    this.sheet = facts.sheets.find((sheet) => sheet.part === part);
    this.examples = facts.examples.map((own) => ({ ...own, marks: new Map(own.marks) }));
    this.measures = facts.measures;
    this.rows = new Map(facts.rows.map((row) => [row.key, this.joined(row)]));
    this.cells = new Map(facts.cells.map(([place, value]) => [JSON.stringify(place), value]));
    this.inputs = [...this.rows.values()].filter((row) => row.input);
    this.here = [...this.rows.values()].filter((row) => row.sheet === this.sheet && !row.sideOf);
  }

  joined(facts) {
    const [name, part] = facts.key.split(".").reverse();
    const sheet = this.sheets.find((each) => each.part === part) ?? this.sheets[0];
    const row = { ...this.model.rows[facts.key], ...facts, name, sheet };
    row.unit = row.unit === "1" ? "" : row.unit;
    const label = row.section ? `${row.section}: ${row.label}` : row.label;
    row.measure = this.measures[facts.measure];
    row.title = row.designation ? `${label} (${row.designation})` : label;
    row.columns &&= row.columns.map((column, place) =>
      asInput(column, row, this.measures[facts.measures[place]]),
    );
    return row;
  }

  example(name) {
    return this.examples.find((example) => example.name === name);
  }

  /** An input by its key, or by one that it had formerly. */
  inputCalled(key) {
    const wasCalled = (row) => row.formerly.some((name) => row.key.replace(/[^.]+$/, name) === key);
    const row = this.rows.get(key);
    return row?.input ? row : this.inputs.find(wasCalled);
  }

  /** A number in a table whose keys are options. */
  cell(column, keys) {
    return this.cells.get(JSON.stringify([column, ...keys]));
  }

  /** The number of a list's first member. The lines of a table count from 1. */
  firstOf(row, values) {
    return this.rows.get(row.set)?.kind === "list" ? values[row.set]?.[0] : 1;
  }

  href(row) {
    return `${row.sheet === this.sheet ? "" : row.sheet.page}#row-${this.rows.get(row.sideOf ?? row.key).name}`;
  }

  /** The row that a link in a formula leads to. */
  linked(link) {
    const [, page, name] =
      /^([^?#]*).*#row-(.+)$/.exec(link.dataset.href ?? link.getAttribute("href")) ?? [];
    const sheet = page ? this.sheets.find((each) => each.page === page) : this.sheet;
    if (!name || !sheet) return undefined;
    return this.rows.get(sheet === this.sheets[0] ? name : `${sheet.part}.${name}`);
  }

  /** A result, with those that other sections of its sheet give under the same label. */
  withPeers(row) {
    const isPeer = (each) =>
      each.sheet === row.sheet && each.label === row.label && each.unit === row.unit;
    return [...this.rows.values()].filter(isPeer);
  }

  /** The keys of everything that a row is computed from. */
  behind(row) {
    const found = new Set(row.uses);
    for (const key of found) this.rows.get(key).uses.forEach((used) => found.add(used));
    return found;
  }

  /** The model's messages name rows as a spec does; a page names them by label. */
  inLabels(message) {
    return message.replace(
      /([\p{L}\d_]+(?:\.[\p{L}\d_]+)?)( \([^()\s]+\))?/gu,
      (whole, key, after = "") => {
        // A part's own words name an input without its part.
        const isNamed = ({ name }) => name === key;
        const row = this.rows.get(key) ?? (key.includes("_") ? this.inputs.find(isNamed) : null);
        if (row?.designation && after === ` (${row.designation})`) return row.title;
        return row && /[_.]/.test(key) ? row.label + after : whole;
      },
    );
  }
}

/** A column of an input table, with the facts that a field needs. */
function asInput(column, table, measure) {
  const unit = column.unit === "1" ? "" : column.unit;
  const [key, title] = [`${table.key}.${column.name}`, column.name];
  const own = { unit, key, title, sheet: table.sheet, measure };
  return { ...column, ...own, input: true, default: "", isColumn: true };
}

// Brings a methodology's page to life: every part of it is drawn from the one store.


class Page {
  constructor(model, facts) {
    const [head, foot] = ["case", "charts"].map((id) => document.getElementById(id));
    const worksheet = (this.worksheet = new Worksheet(model, facts, head.dataset.part));
    const store = (this.store = new Store(worksheet));
    const tell = (...message) => this.toolbar.tell(...message);
    this.keeper = new Keeper(store, tell);
    this.toolbar = new Toolbar(store, head);
    const all = (selector) => [...document.querySelectorAll(selector)];
    const grid = (place) => new Grid(worksheet.rows.get(place.dataset.set), place, store);
    this.charts = foot && new Charts(worksheet, foot, () => this.show());
    this.parts = [
      new CaseBar(store, this.keeper, head, tell),
      this.toolbar,
      new SideBySide(store, head),
      new Table(worksheet, (row, text) => store.type(row, text)),
      ...all(".offer a[download]").map((link) => new WorkbookLink(link, tell)),
      new Quotes(worksheet),
      new Printing(store, head),
      ...all(".verdicts").map((table) => new Verdicts(worksheet, table)),
      ...all("[data-set].given").map(grid),
      ...all("[data-set]:not(.given)").map((place) => new Members(worksheet, place)),
      this.charts,
    ];
    this.status = new Status(worksheet);
    head.parentElement.append(this.status.strip);
    this.keeper.start(() => this.show());
  }

  show() {
    const { current, comparison } = this.store;
    const hasOthers = this.store.cases.length > 1;
    const { link, isKept } = this.keeper;
    const view = { current, outcome: current.compute(), comparison, link, isKept, hasOthers };
    Field.waitsForEnter = view.outcome.isLong;
    for (const part of this.parts) part?.show(view);
    this.status.show(view, this.charts?.result);
  }
}

Object.assign(language, globalThis.methodicFacts.language);
Object.assign(units, globalThis.methodicUnits, { own: globalThis.methodicFacts.units });
new Page(globalThis.methodic[globalThis.methodicFacts.name], globalThis.methodicFacts);

})();

// methodic checksum 2e35b2ce640e6cf6
